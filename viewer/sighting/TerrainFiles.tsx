import { Mountain, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Terrain } from '../../geometry/terrain/terrain.ts';
import { capitalised, formatNumber } from '../../src/findings/format.ts';
import { extensionOf } from '../../src/formats/file.ts';
import { terrainFiles } from '../../src/project/terrain-files.ts';
import { terrainTrouble } from '../../src/site/sight/terrain-trouble.ts';
import { attempt } from '../app/actions.ts';
import { useAnalysis } from '../state/analysis.ts';
import { edit, useDocument } from '../state/document.ts';
import { refreshTerrain, useTerrain } from '../state/terrain.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { DraftText } from '../ui/draft-fields.tsx';
import { Section } from '../ui/Section.tsx';
import { Notice } from '../ui/Status.tsx';
import { chooseTerrain } from './choose-terrain.ts';

function described({ bounds, spacing, parts }: Terrain): string {
  const size = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY].map((side) => formatNumber(side, 0));
  const about = parts[0]!.kind === 'mesh' ? 'about ' : '';
  return `${size.join(' × ')} m, with levels ${about}${formatNumber(spacing, 2)} m apart.`;
}

export function TerrainFiles(): ReactNode {
  const names = terrainFiles(useDocument((state) => state.draft));
  const { terrain, problem } = useTerrain();
  const site = useAnalysis((state) => state.site);
  const trouble = site?.terrain && terrainTrouble(site);
  const remove = (name: string): void => {
    const rest = names.filter((other) => other !== name);
    edit('Remove terrain', [
      rest.length > 0 ? { path: ['terrain', 'file'], value: rest } : { path: ['terrain'] },
    ]);
  };
  const load = (
    <Button icon={Mountain} onClick={() => void attempt(chooseTerrain)}>
      {names.length > 0 ? 'Add tiles…' : 'Load terrain…'}
    </Button>
  );
  return (
    <Section title="Terrain" actions={load}>
      {names.length === 0 && (
        <p className="muted">
          None, so banks and cuttings hide nothing. Load an ASCII grid, GeoTIFF, LandXML surface or point
          list.
        </p>
      )}
      {names.map((name) => (
        <div key={name} className="listed">
          <span>{name}</span>
          <IconButton icon={X} label={`Remove ${name}`} onClick={() => remove(name)} />
        </div>
      ))}
      {terrain && <p className="muted">{described(terrain)}</p>}
      {problem && names.some((name) => extensionOf(name) === 'xml') && (
        <DraftText label="Surface" path={['terrain', 'surface']} />
      )}
      {problem && (
        <Notice tone="error">
          {problem} <Button onClick={() => void refreshTerrain()}>Try again</Button>
        </Notice>
      )}
      {trouble && (
        <Notice tone="warning">
          {capitalised(trouble.problem)}. {trouble.cure}
        </Notice>
      )}
    </Section>
  );
}
