export { terrainLevel, type Terrain } from '../../geometry/terrain/terrain.ts';
export { loadTerrain } from '../formats/terrain/load.ts';
export { whatToClear } from '../site/sight/sightlines.ts';
export { clearanceEdits, type ClearArea } from '../site/sight/to-clear.ts';
