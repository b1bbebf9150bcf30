import { useMemo, type ReactNode } from 'react';
import type { Theme } from '../../src/drawing/inks.ts';
import { placed } from '../../src/drawing/paths.ts';
import { heatKey, heatMap } from '../../src/drawing/profile/heat-map.ts';
import type { View } from '../../src/drawing/shapes.ts';
import { ShapesNode } from '../paint/nodes.tsx';
import { useAnalysis } from '../state/analysis.ts';
import { useDocument } from '../state/document.ts';

/** Pixels from the plan's corner to the key. */
const INSET = 10;

/** It is too slow to follow a drag, and is hidden until the drag ends: an old map must not be taken for the new. */
export default function HeatMap({ view, theme }: { view: View; theme: Theme }): ReactNode {
  const dragging = useDocument(({ gesture }) => gesture !== undefined);
  const site = useAnalysis((analysis) => (dragging ? undefined : analysis.site));
  const map = useMemo(() => (site ? heatMap(site) : []), [site]);
  if (!site || map.length === 0) return null;
  const { box, unitsPerPixel: scale } = view;
  const key = placed(heatKey(site), {
    to: { x: box.maxX - INSET * scale, y: box.minY + INSET * scale },
    scale,
  });
  return <ShapesNode shapes={[...map, ...key]} view={view} theme={theme} />;
}
