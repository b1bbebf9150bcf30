export const SNAP_NAMES = {
  end: 'End',
  midpoint: 'Midpoint',
  intersection: 'Intersection',
  perpendicular: 'Perpendicular',
  tangent: 'Tangent',
  nearest: 'On line',
  angle: 'Angle',
  grid: 'Grid',
} as const;

export type SnapKind = keyof typeof SNAP_NAMES;
export const SNAP_KINDS = Object.keys(SNAP_NAMES) as SnapKind[];
