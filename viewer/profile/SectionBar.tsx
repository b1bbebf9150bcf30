import { Flame, Focus, MoveHorizontal, Spline, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Stretch } from '../../geometry/chord/levels.ts';
import { millimetres } from '../../src/findings/format.ts';
import type { Site, Track } from '../../src/site/site.ts';
import { carriesVehicles } from '../../src/site/surface/assess.ts';
import { HOG_LIMITS, type HogLimit } from '../../src/standards/hog.ts';
import { openDialog, select, useWorkspace } from '../state/workspace.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { SelectField } from '../ui/fields.tsx';
import { choose, showRoute, useChoices } from './choices.ts';
import type { LineChoice } from './content.ts';
import { HEAT_MAP, toggleHeatMap } from './heat-map-layer.ts';
import { zoomed } from './SectionChart.tsx';

const LIMITS = (['design', 'order', 'maintenance'] as const).map(
  (limit) => [limit, `${millimetres(HOG_LIMITS[limit].hog)} ${HOG_LIMITS[limit].name}`] as const,
);
const EXAGGERATIONS = [
  ['', 'Fit heights'] as const,
  ...[1, 2, 5, 10, 20, 50, 100].map((times) => [String(times), `×${times} heights`] as const),
];

interface Props {
  site: Site;
  track?: Track;
  lines: LineChoice[];
  line?: LineChoice;
  limit: HogLimit;
  /** Undefined while there is nothing to show. */
  range?: Stretch;
}

function ViewControls({ site, track, range }: Props & { range: Stretch }): ReactNode {
  const exaggeration = useChoices((choices) => choices.exaggeration);
  const { alignment, profile = alignment } = track ?? site.road;
  const whole = { from: Math.min(alignment.start, profile.start), to: Math.max(alignment.end, profile.end) };
  return (
    <>
      <SelectField
        layout="bare"
        label="Vertical exaggeration"
        value={String(exaggeration ?? '')}
        options={EXAGGERATIONS}
        onChange={(times) => choose({ exaggeration: Number(times) || undefined })}
      />
      <div className="profile-zoom">
        <IconButton
          className="roomy"
          icon={ZoomOut}
          label="Widen the section"
          onClick={() => choose({ range: zoomed(range, 1.6) })}
        />
        <IconButton
          className="roomy"
          icon={ZoomIn}
          label="Narrow the section"
          onClick={() => choose({ range: zoomed(range, 1 / 1.6) })}
        />
        <IconButton
          icon={Focus}
          label="Section at the crossing"
          onClick={() => choose({ range: undefined })}
        />
        <IconButton
          icon={MoveHorizontal}
          label="Section of the whole length"
          onClick={() => choose({ range: zoomed(whole, 1.04) })}
        />
      </div>
    </>
  );
}

export function SectionBar(props: Props): ReactNode {
  const { site, track, lines, line, limit, range } = props;
  const form = useChoices((choices) => choices.form);
  const heatMap = useWorkspace((state) => state.visibleLayers[HEAT_MAP] === true);
  const hogs = !track && carriesVehicles(site) && line !== undefined;
  const routes = [
    ['', site.road.name] as const,
    ...site.tracks.map(({ index, name }) => [String(index), name] as const),
  ];
  const chooseRoute = (id: string): void => {
    showRoute(id ? Number(id) : undefined);
    if (useWorkspace.getState().selection.length > 0)
      select([id ? { kind: 'track', index: Number(id) } : { kind: 'road' }]);
  };
  const formButton = (id: NonNullable<typeof form>, label: string): ReactNode => (
    <Button aria-pressed={form === id} onClick={() => choose({ form: form === id ? undefined : id })}>
      {label}
    </Button>
  );
  return (
    <div className="profile-bar">
      <SelectField
        layout="bare"
        label="Long section of"
        value={String(track?.index ?? '')}
        options={routes}
        onChange={chooseRoute}
      />
      {line && lines.length > 1 && (
        <SelectField
          layout="bare"
          label="Line of the road"
          value={line.id}
          options={lines.map(({ id, label }) => [id, label])}
          onChange={(id) => choose({ line: id, range: undefined })}
        />
      )}
      {hogs && site.standard === 'gb' && (
        <SelectField
          layout="bare"
          label="Hog limit"
          value={limit}
          options={LIMITS}
          onChange={(next) => choose({ limit: next })}
        />
      )}
      {range && <ViewControls {...props} range={range} />}
      <div className="profile-bar-end">
        {hogs && (
          <IconButton
            className="roomy"
            icon={Flame}
            label="Hog heat map"
            aria-pressed={heatMap}
            onClick={toggleHeatMap}
          />
        )}
        {hogs && (
          <Button
            icon={Spline}
            aria-label="Fit profile…"
            title="Fit the profile to the rails and the design limit"
            onClick={() => openDialog('fit-profile')}
          >
            <span className="roomy">Fit profile…</span>
          </Button>
        )}
        {range && formButton('points', 'Points')}
        {formButton('surface', track ? 'Cant' : 'Surface')}
      </div>
    </div>
  );
}
