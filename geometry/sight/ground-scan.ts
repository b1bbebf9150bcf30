import { bulgeOf } from '../alignment/span.ts';
import { somePeak } from '../terrain/peaks.ts';
import { terrainLevel } from '../terrain/terrain.ts';
import type { Point, Point3 } from '../vector.ts';
import { groundVisibility, TOUCH, type Visibility } from './line.ts';
import { chainageOn, LEAST_SHOWN, legsOf, targetAt, type Path, type Stretch } from './path.ts';
import { cutLevel, type Scene } from './scene.ts';
import { stripPierces } from './strip.ts';

// All in metres along the path.
const LONGEST_WEDGE = 50;
/** A glimpse shorter than this, within a hidden or unknown stretch, may be missed. */
const GLIMPSE = 4;
/** Beside a cut or a hole, lines are tested this far apart. */
const BESIDE_EDGES = 0.2;
const FINE = 0.001;

/** The most that a chord may stray from the path in plan. `bulgeOf` is twice that. */
const MOST_BULGE = 0.02;

interface Sample {
  at: number;
  target: Point3;
  state: Visibility;
}

/** How far the path dips below the straight line between two samples. `NaN` if a level is unknown. */
function sagBetween(path: Path, a: Sample, b: Sample): number {
  if (path.levelStep === Infinity) return 0;
  const steps = Math.max(2, Math.ceil((b.at - a.at) / path.levelStep));
  let sag = 0;
  for (let i = 1; i < steps; i++) {
    const chord = a.target.z + ((b.target.z - a.target.z) * i) / steps;
    sag = Math.max(sag, chord - path.levelAt(chainageOn(path, a.at + ((b.at - a.at) * i) / steps)));
  }
  return sag;
}

/** Whether the ground stays below every line between two that are clear. */
function wedgeIsClear(scene: Scene, eye: Point3, path: Path, a: Sample, b: Sample): boolean {
  const sag = sagBetween(path, a, b);
  const [p, q] = [a, b].map(({ target }) => ({ x: target.x, y: target.y, z: target.z - sag })) as [
    Point3,
    Point3,
  ];
  const clear = (from: Point3, to: Point3): boolean => groundVisibility(scene, from, to) === 'visible';
  if (!clear(p, q) || (sag > 1e-6 && !(clear(eye, p) && clear(eye, q)))) return false;
  if (scene.strips.some((strip) => stripPierces(strip, eye, p, q))) return false;
  const { terrain, cuts } = scene;
  const wide = b.at - a.at > BESIDE_EDGES;
  const breaks = (node: Point, level: number): boolean =>
    wide || Math.min(terrainLevel(terrain!, node) ?? Infinity, cutLevel(cuts, node)) > level + TOUCH;
  return !terrain || !somePeak(terrain, [eye, p, q], wide, breaks);
}

/**
 * What the terrain and the strips do to the view along a path, in order. The scan covers `wanted`, and carries on
 * to the first break within `reach`. It tests the whole wedge between two lines, so that no peak falls between them.
 */
export function scanGround(scene: Scene, eye: Point3, path: Path, wanted: number, reach: number): Stretch[] {
  if (!scene.terrain && scene.strips.length === 0) return [];
  const stretches: Stretch[] = [];
  let limit = reach;
  const sample = (at: number): Sample => {
    const target = targetAt(path, at);
    return { at, target, state: groundVisibility(scene, eye, target) };
  };
  const settled = (a: Sample, b: Sample): boolean => {
    if (b.at - a.at < FINE) return true;
    if (a.state !== b.state) return false;
    return a.state === 'visible' ? wedgeIsClear(scene, eye, path, a, b) : b.at - a.at <= GLIMPSE;
  };
  const scan = (a: Sample, b: Sample): void => {
    if (a.at >= limit) return;
    if (!settled(a, b)) {
      const middle = sample((a.at + b.at) / 2);
      scan(a, middle);
      return scan(middle, b);
    }
    const state = a.state === 'visible' ? b.state : a.state;
    const last = stretches.at(-1);
    if (last?.state === state) last.to = b.at;
    else stretches.push({ from: a.at, to: b.at, state });
    if (state !== 'visible') limit = Math.min(limit, Math.max(wanted, a.at + LEAST_SHOWN));
  };
  let previous = sample(0);
  for (const { span, from, to } of legsOf(path, reach)) {
    const bends = Math.sqrt(bulgeOf(span, path.offset) / MOST_BULGE) / (span.to - span.from);
    const steps = Math.ceil((to - from) * Math.max(bends, 1 / LONGEST_WEDGE));
    for (let i = 1; i <= steps && previous.at < limit; i++) {
      const next = sample(from + ((to - from) * i) / steps);
      scan(previous, next);
      previous = next;
    }
  }
  return stretches.filter(({ state }) => state !== 'visible');
}
