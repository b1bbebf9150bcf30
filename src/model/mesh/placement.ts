import type { Placement, Vec } from '../piece.ts';

/** A placement's turn as a quaternion: x, y, z, w. */
export function rotationOf({
  heading = 0,
  pitch = 0,
  roll = 0,
}: Placement): [number, number, number, number] {
  const [sinZ, cosZ] = [Math.sin(heading / 2), Math.cos(heading / 2)];
  const [sinY, cosY] = [Math.sin(-pitch / 2), Math.cos(-pitch / 2)];
  const [sinX, cosX] = [Math.sin(roll / 2), Math.cos(roll / 2)];
  return [
    sinX * cosY * cosZ - cosX * sinY * sinZ,
    cosX * sinY * cosZ + sinX * cosY * sinZ,
    cosX * cosY * sinZ - sinX * sinY * cosZ,
    cosX * cosY * cosZ + sinX * sinY * sinZ,
  ];
}

/** Takes points from a part's own axes (x ahead, y left, z up) to where it is placed. */
export function placer(placement: Placement): (point: Vec) => Vec {
  const { at, scale = [1, 1, 1] } = placement;
  const [i, j, k, w] = rotationOf(placement);
  return (point) => {
    const [x, y, z] = [point[0] * scale[0], point[1] * scale[1], point[2] * scale[2]];
    const [u, v, t] = [2 * (j * z - k * y), 2 * (k * x - i * z), 2 * (i * y - j * x)];
    return [
      at[0] + x + w * u + j * t - k * v,
      at[1] + y + w * v + k * u - i * t,
      at[2] + z + w * t + i * v - j * u,
    ];
  };
}

export const lengthBetween = (from: Vec, to: Vec): number =>
  Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);

/** At `from`, with its x axis pointing at `to`. */
export function aimed(from: Vec, to: Vec): Placement {
  const [x, y, z] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
  return { at: from, heading: Math.atan2(y, x), pitch: Math.atan2(z, Math.hypot(x, y)) };
}
