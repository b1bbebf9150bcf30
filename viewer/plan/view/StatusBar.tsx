import type { ReactNode } from 'react';
import { ActionButton } from '../../app/ActionButton.tsx';
import { useWorkspace } from '../../state/workspace.ts';
import { chainageText } from '../editing/chainage.ts';
import { cursorRoute, exists, nameOf } from '../editing/things.ts';
import { useSheet } from '../sheet.ts';
import { usePlan } from '../state.ts';
import { useTool } from '../tools/active.ts';
import { usePointer } from './input.ts';
import { LayerMenu, SnapMenu } from './menus.tsx';

function Readout(): ReactNode {
  const { draft } = useSheet();
  const { cursor, railwayUnits } = useWorkspace();
  const { tool } = useTool();
  const [pointer, pixel] = [usePointer(({ at }) => at), usePlan(({ camera }) => camera.metresPerPixel)];
  const at = pointer && (tool.snapped?.at ?? pointer);
  const route = cursor && cursorRoute(cursor);
  const digits = pixel < 0.05 || tool.snapped?.kind ? 3 : 1;
  return (
    <>
      <p id={tool.type ? undefined : 'plan-prompt'} className="plan-hint">
        {tool.type ? (tool.snapped?.label ?? 'Shift holds round angles; Alt frees the snap.') : tool.prompt()}
      </p>
      {route && exists(draft, route) && (
        <span className="plan-readout" data-readout="chainage">
          {nameOf(draft, route)} {chainageText(draft, route, cursor.chainage, railwayUnits, 1)}
        </span>
      )}
      {at && (
        <span className="plan-readout" data-readout="position">
          {at.x.toFixed(digits)}, {at.y.toFixed(digits)}
        </span>
      )}
    </>
  );
}

export function StatusBar(): ReactNode {
  return (
    <div className="plan-status">
      <Readout />
      <SnapMenu />
      <LayerMenu />
      {['zoom-out', 'zoom-in', 'zoom-crossing', 'zoom-all'].map((id) => (
        <ActionButton key={id} id={id} />
      ))}
    </div>
  );
}
