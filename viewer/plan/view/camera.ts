import { boxCentre, type Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/vector.ts';
import type { View } from '../../../src/drawing/shapes.ts';

/** What the plan shows. Screen positions are pixels from its top left corner. */
export interface Camera {
  centre: Point;
  metresPerPixel: number;
  width: number;
  height: number;
}

const withinZoom = (metresPerPixel: number): number => Math.min(2000, Math.max(0.0005, metresPerPixel));

export const toGround = ({ centre, metresPerPixel, width, height }: Camera, { x, y }: Point): Point => ({
  x: centre.x + (x - width / 2) * metresPerPixel,
  y: centre.y - (y - height / 2) * metresPerPixel,
});

export const toScreen = ({ centre, metresPerPixel, width, height }: Camera, { x, y }: Point): Point => ({
  x: width / 2 + (x - centre.x) / metresPerPixel,
  y: height / 2 - (y - centre.y) / metresPerPixel,
});

export function viewOf(camera: Camera): View {
  const [low, high] = [
    toGround(camera, { x: 0, y: camera.height }),
    toGround(camera, { x: camera.width, y: 0 }),
  ];
  return {
    box: { minX: low.x, minY: low.y, maxX: high.x, maxY: high.y },
    unitsPerPixel: camera.metresPerPixel,
  };
}

/** The ground moves with the hand, by that many pixels. */
export const panned = (camera: Camera, by: Point): Camera => ({
  ...camera,
  centre: toGround(camera, { x: camera.width / 2 - by.x, y: camera.height / 2 - by.y }),
});

/** Magnifies by `factor`. The ground under the screen position `about` stays there. */
export function zoomed(camera: Camera, factor: number, about = toScreen(camera, camera.centre)): Camera {
  const closer = { ...camera, metresPerPixel: withinZoom(camera.metresPerPixel / factor) };
  const drifted = toScreen(closer, toGround(camera, about));
  return panned(closer, { x: about.x - drifted.x, y: about.y - drifted.y });
}

/** Shows a box with a margin, and at least `least` metres each way. */
export function framing(camera: Camera, box: Box, least = 0): Camera {
  if (!(box.maxX >= box.minX)) return camera;
  const across = Math.max(least, 1.25 * (box.maxX - box.minX)) / camera.width;
  const up = Math.max(least, 1.35 * (box.maxY - box.minY)) / camera.height;
  return { ...camera, centre: boxCentre(box), metresPerPixel: withinZoom(Math.max(across, up)) };
}

/** The least of 1, 2 or 5 times a power of ten that spans `pixels` on the screen. */
export function roundStep(metresPerPixel: number, pixels: number): number {
  const least = metresPerPixel * pixels;
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].find((multiple) => multiple * power >= least)! * power;
}

export const gridStep = (metresPerPixel: number): number => roundStep(metresPerPixel, 56);
