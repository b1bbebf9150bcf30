import { useWorkspace } from '../state/workspace.ts';

export const HEAT_MAP = 'hog-heat-map';

export function toggleHeatMap(): void {
  useWorkspace.setState(({ visibleLayers }) => ({
    visibleLayers: { ...visibleLayers, [HEAT_MAP]: !visibleLayers[HEAT_MAP] },
  }));
}
