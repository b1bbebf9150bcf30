import { useMemo, type ReactNode } from 'react';
import type { Theme } from '../../src/drawing/inks.ts';
import { heatMap } from '../../src/drawing/profile/heat-map.ts';
import type { View } from '../../src/drawing/shapes.ts';
import { ShapesNode } from '../paint/nodes.tsx';
import { useDocument } from '../state/document.ts';
import { useSurfaceSite } from './surface-site.ts';

/** It is too slow to follow a drag, and is hidden until the drag ends: an old map must not be taken for the new. */
export default function HeatMap({ view, theme }: { view: View; theme: Theme }): ReactNode {
  const dragging = useDocument(({ gesture }) => gesture !== undefined);
  const current = useSurfaceSite();
  const site = dragging ? undefined : current;
  const map = useMemo(() => (site ? heatMap(site) : []), [site]);
  return <ShapesNode shapes={map} view={view} theme={theme} />;
}
