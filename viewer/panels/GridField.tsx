import type { ReactNode } from 'react';
import { useDocument } from '../state/document.ts';
import { DraftSelect } from '../ui/draft-fields.tsx';

const GRIDS: [crs: string, name: string][] = [
  ['', 'Not given, or a local grid'],
  ['EPSG:27700', 'British National Grid'],
  ['EPSG:2157', 'Irish Transverse Mercator'],
  ['EPSG:29903', 'Irish Grid'],
  ...[29, 30, 31].map((zone): [string, string] => [`EPSG:326${zone}`, `UTM zone ${zone}N`]),
];

/** Names the grid that the coordinates are already on. It moves nothing. */
export function GridField(): ReactNode {
  const crs = useDocument(({ draft }) => draft.crs) ?? '';
  const options = GRIDS.some(([id]) => id === crs) ? GRIDS : [...GRIDS, [crs, crs] as const];
  return <DraftSelect label="Coordinate system" layout="wide" path={['crs']} fallback="" options={options} />;
}
