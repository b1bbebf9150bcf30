import { useMemo, type ReactNode } from 'react';
import type { Theme } from '../../src/drawing/inks.ts';
import { heatMap } from '../../src/drawing/profile/heat-map.ts';
import type { View } from '../../src/drawing/shapes.ts';
import { ShapesNode } from '../paint/nodes.tsx';
import { useAnalysis } from '../state/analysis.ts';
import { useDocument } from '../state/document.ts';

/** It is too slow to follow a drag, and is hidden until the drag ends: an old map must not be taken for the new. */
export default function HeatMap({ view, theme }: { view: View; theme: Theme }): ReactNode {
  const dragging = useDocument(({ gesture }) => gesture !== undefined);
  const site = useAnalysis((analysis) => (dragging ? undefined : analysis.site));
  const map = useMemo(() => (site ? heatMap(site) : []), [site]);
  return <ShapesNode shapes={map} view={view} theme={theme} />;
}
