import type { ReactNode } from 'react';
import { colourOf } from '../../src/drawing/inks.ts';
import { HEAT_BANDS } from '../../src/drawing/profile/heat-map.ts';
import { useWorkspace } from '../state/workspace.ts';
import type { Section } from './content.ts';
import { HEAT_MAP } from './heat-map-layer.ts';

/** What each line of the section is, and what to do next. */
export function SectionKey({ section, hasProfile }: { section: Section; hasProfile: boolean }): ReactNode {
  const theme = useWorkspace((state) => state.theme);
  const hint = hasProfile
    ? 'Drag a point or a grade. Double-click to add a point.'
    : 'There is no profile yet. Start one under Points.';
  return (
    <div className="profile-key">
      {section.key.map(({ name, style: { stroke = 'ink', dash, weight = 1.6 } }, i) => (
        <span key={i}>
          <i
            style={{
              borderTop: `${Math.ceil(weight)}px ${dash ? 'dashed' : 'solid'} ${colourOf(stroke, theme)}`,
            }}
          />
          {name}
        </span>
      ))}
      {section.onRoute && <span className="profile-hint">{hint}</span>}
    </div>
  );
}

/** The colours of the plan's heat map, while it is on. */
export function HeatKey(): ReactNode {
  const theme = useWorkspace((state) => state.theme);
  const shown = useWorkspace((state) => state.visibleLayers[HEAT_MAP]);
  if (!shown) return null;
  return (
    <div className="profile-key heat">
      Design hog:
      {HEAT_BANDS.map(({ name, style: { fill = 'ink', opacity } }) => (
        <span key={name}>
          <i style={{ height: 9, background: colourOf(fill, theme), opacity }} />
          {name}
        </span>
      ))}
    </div>
  );
}
