import type { ReactNode } from 'react';
import { colourOf } from '../../src/drawing/inks.ts';
import { HEAT_BANDS } from '../../src/drawing/profile/heat-map.ts';
import { useWorkspace } from '../state/workspace.ts';
import type { Section } from './content.ts';
import { HEAT_MAP } from './heat-map-layer.ts';

/** What each line of the section is and, while it is on, each colour of the plan's heat map. */
export function SectionKey({ section, editable }: { section: Section; editable: boolean }): ReactNode {
  const theme = useWorkspace((state) => state.theme);
  const heatMap = useWorkspace((state) => state.visibleLayers[HEAT_MAP] === true);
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
      <span className="profile-hint">
        {heatMap ? 'Hog on the plan:' : editable && 'Drag a point or a grade. Double-click to add a point.'}
      </span>
      {heatMap &&
        HEAT_BANDS.map(({ name, style: { fill = 'ink', opacity } }) => (
          <span key={name}>
            <i style={{ height: 9, background: colourOf(fill, theme), opacity }} />
            {name}
          </span>
        ))}
    </div>
  );
}
