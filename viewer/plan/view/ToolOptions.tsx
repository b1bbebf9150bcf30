import type { ReactNode } from 'react';
import { capitalised } from '../../../src/findings/format.ts';
import { gaugeOf } from '../../../src/site/build.ts';
import { useDocument } from '../../state/document.ts';
import { NumberField, SelectField } from '../../ui/fields.tsx';
import { USUAL_SIZE } from '../editing/obstacles.ts';
import { usualSpacing } from '../editing/parallel.ts';
import { changeSettings, usePlan, type Settings } from '../state.ts';

type Kind = 'areaKind' | 'lineKind' | 'pointKind';

interface SizeProps {
  name: Exclude<keyof Settings, Kind>;
  placeholder: number | string;
  min?: number;
}

function Size({ name, placeholder, min = 0.01 }: SizeProps): ReactNode {
  const value = usePlan(({ settings }) => settings[name]);
  const set = (size?: number): void => changeSettings({ [name]: size });
  return (
    <NumberField
      label={capitalised(name)}
      value={value}
      placeholder={placeholder}
      min={min}
      onCommit={set}
      onClear={set}
    />
  );
}

function KindOf<Name extends Kind>({ name, kinds }: { name: Name; kinds: Settings[Name][] }): ReactNode {
  const value = usePlan(({ settings }) => settings[name]);
  // A hedge's sizes would be wrong for a fence.
  const choose = (kind: string): void =>
    changeSettings({ [name]: kind, height: undefined, thickness: undefined, diameter: undefined });
  return (
    <SelectField
      label="Kind"
      value={value}
      options={kinds.map((kind) => [kind, capitalised(kind)])}
      onChange={choose}
    />
  );
}

/** The settings of the tool in hand. */
export function ToolOptions(): ReactNode {
  const { tool, settings } = usePlan();
  const gauge = useDocument(({ draft }) => gaugeOf(draft));
  const height = <Size name="height" placeholder="any" />;
  switch (tool) {
    case 'road':
    case 'track':
      return (
        <>
          <Size name="radius" placeholder="to fit" min={0} />
          <Size name="transition" placeholder="none" min={0} />
        </>
      );
    case 'parallel':
      return <Size name="spacing" placeholder={usualSpacing(gauge)} />;
    case 'polygon':
    case 'rectangle':
      return (
        <>
          <KindOf name="areaKind" kinds={['building', 'wall', 'hedge']} />
          {height}
        </>
      );
    case 'hedge':
      return (
        <>
          <KindOf name="lineKind" kinds={['hedge', 'fence', 'wall']} />
          <Size name="thickness" placeholder={USUAL_SIZE[settings.lineKind]} />
          {height}
        </>
      );
    case 'tree':
      return (
        <>
          <KindOf name="pointKind" kinds={['tree', 'post']} />
          <Size name="diameter" placeholder={USUAL_SIZE[settings.pointKind]} />
          {height}
        </>
      );
    default:
      return null;
  }
}
