import { useDeferredValue, useMemo, type ReactNode } from 'react';
import type { Theme } from '../../src/drawing/inks.ts';
import { heatMap } from '../../src/drawing/profile/heat-map.ts';
import type { View } from '../../src/drawing/shapes.ts';
import { ShapesNode } from '../paint/nodes.tsx';
import { useAnalysis } from '../state/analysis.ts';

/** It may lag behind a drag, and is then hidden: an old map must not be taken for the new. */
export default function HeatMap({ view, theme }: { view: View; theme: Theme }): ReactNode {
  const current = useAnalysis(({ site }) => site);
  const site = useDeferredValue(current);
  const shapes = useMemo(() => (site ? heatMap(site) : []), [site]);
  return site?.crossing === current?.crossing && <ShapesNode shapes={shapes} view={view} theme={theme} />;
}
