import { chainageOn, pathLength, targetAt, type Path } from '../../../geometry/sight/path.ts';
import { cross, subtract, type Point, type Point3 } from '../../../geometry/vector.ts';
import type { Evidence, StretchEvidence, ViewEvidence, ZoneEvidence } from '../../findings/evidence.ts';
import { formatNumber, metres } from '../../findings/format.ts';
import type { Sightline } from '../../site/sight/sightline.ts';
import type { ClearArea } from '../../site/sight/to-clear.ts';
import { viewAlong } from '../../site/sight/view.ts';
import type { Site } from '../../site/site.ts';

function pointsOn(path: Path, from: number, to: number): Point[] {
  const range = {
    from: chainageOn(path, from),
    to: chainageOn(path, to),
    offset: path.offset,
    tolerance: 0.02,
  };
  return path.alignment.tessellate(range).map(({ x, y }) => ({ x, y }));
}

/** `available` is the distance that the finding gives. On unknown ground the levels are stand-ins, to draw. */
export function lineEvidence(
  site: Site,
  sightline: Sightline,
  available: number,
  blocked: boolean,
): ViewEvidence {
  const { fixed, path, route, required, heights, approaching } = sightline;
  const drawable = (point: Point3, standIn: number): Point3 =>
    Number.isNaN(point.z) ? { ...point, z: standIn } : point;
  const still = drawable(fixed, site.datum + heights[0]);
  const moving = (at: number): Point3 =>
    drawable(targetAt(path, at), route.drawnLevelAt(chainageOn(path, at)) + heights[1]);
  const { blocker } = viewAlong(sightline);
  const common = {
    kind: 'view' as const,
    blocker:
      blocked && blocker
        ? { name: blocker.name, at: drawable(blocker.at, still.z), obstacle: blocker.obstacle }
        : undefined,
    label:
      metres(available, { min: required }) + (required === undefined ? '' : `, ${metres(required)} needed`),
  };
  if (approaching)
    return { ...common, eye: moving(Math.min(available, required ?? Infinity)), reached: still };
  const needed = required !== undefined && required <= pathLength(path) ? required : undefined;
  const train = {
    track: site.tracks.findIndex((track) => track === route),
    required: needed && chainageOn(path, needed),
    reached: chainageOn(path, available),
  };
  return {
    ...common,
    eye: still,
    reached: moving(available),
    required: needed ? moving(needed) : undefined,
    train,
  };
}

/** What is seen and what is not, up to the distance required. */
export function stretchEvidence(sightline: Sightline): StretchEvidence[] {
  const { stretches, clear } = viewAlong(sightline);
  const end = sightline.required ?? clear;
  return stretches
    .filter(({ from }) => from < end)
    .map(({ from, to, state }) => ({
      kind: 'stretch',
      state,
      points: pointsOn(sightline.path, from, Math.min(to, end)),
    }));
}

/** The ground that the lines of sight sweep. Where they swing back round a curve, each swing has its own polygon. */
export function zoneEvidence({ fixed, path, required = 0 }: Sightline): ZoneEvidence[] {
  const eye = { x: fixed.x, y: fixed.y };
  const points = pointsOn(path, 0, Math.min(required, pathLength(path)));
  const swing = (i: number): boolean => cross(subtract(points[i - 1]!, eye), subtract(points[i]!, eye)) > 0;
  const fans: Point[][] = [];
  for (let i = 1; i < points.length; i++) {
    if (i === 1 || swing(i) !== swing(i - 1)) fans.push([eye, points[i - 1]!]);
    fans.at(-1)!.push(points[i]!);
  }
  return fans.map((outline) => ({ kind: 'zone', purpose: 'view', outline }));
}

export const squareMetres = (area: number): string => `${formatNumber(area, area < 10 ? 1 : 0)} m²`;

export const clearEvidence = ({ outline, area, level }: ClearArea): Evidence => ({
  kind: 'zone',
  purpose: 'clear',
  outline,
  label: `${squareMetres(area)} to level ${level.toFixed(2)}`,
});
