import { Box3, Sphere, Vector3 } from 'three';
import { toRadians } from '../../geometry/angle.ts';
import { naturalLevel } from '../../src/model/ground/levels.ts';
import { toLocal } from '../../src/model/piece.ts';
import { halfSpan, middleChainage } from '../../src/model/stations.ts';
import type { Site } from '../../src/site/site.ts';
import type { Shot } from './state.ts';

/** Degrees across the narrower side of the picture. */
export const FIELD_OF_VIEW = 42;

export interface Pose {
  position: Vector3;
  target: Vector3;
}

/** Looks along a heading, and down by `elevation`, from where the sphere fills the picture and no hill is in the way. */
function lookingAt(site: Site, { center, radius }: Sphere, heading: number, elevation: number): Pose {
  const away = radius / Math.tan(toRadians(FIELD_OF_VIEW / 2));
  const level = Math.cos(elevation);
  const position = new Vector3(-Math.cos(heading) * level, -Math.sin(heading) * level, Math.sin(elevation))
    .multiplyScalar(away)
    .add(center);
  for (const share of [0.5, 0.75, 1]) {
    const { x, y } = center.clone().lerp(position, share);
    const ground =
      (naturalLevel(site, { x: x + site.origin.x, y: y + site.origin.y }) ?? -Infinity) - site.datum;
    position.z = Math.max(position.z, center.z + (ground + 1.5 - center.z) / share);
  }
  return { position, target: center };
}

export function orbitPose(site: Site, shot: Shot): Pose {
  const middle = middleChainage(site);
  const oblique = site.road.alignment.poseAt(middle).heading + toRadians(32);
  if (shot.kind === 'framing') {
    const box = new Box3().setFromPoints(
      shot.points.map((point) => new Vector3(...toLocal(site, point, point.z))),
    );
    const sphere = box.getBoundingSphere(new Sphere());
    sphere.radius = Math.max(4.5, sphere.radius * 1.15);
    return lookingAt(site, sphere, shot.heading ?? oblique, shot.elevation ?? toRadians(38));
  }
  const centre = new Vector3(0, 0, site.road.drawnLevelAt(middle) - site.datum + 0.5);
  const radius = 0.6 * halfSpan(site) + 0.6 * site.road.drawnWidth + 5.5;
  // From straight above a camera has no heading, so it leans a little to the south to keep north at the top.
  if (shot.kind === 'overhead')
    return lookingAt(site, new Sphere(centre, radius * 2), Math.PI / 2, toRadians(89.9));
  return lookingAt(site, new Sphere(centre, radius), oblique, toRadians(24));
}
