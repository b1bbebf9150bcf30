import { findRoot } from '../../../geometry/roots.ts';
import type { Point } from '../../../geometry/vector.ts';
import { capitalised } from '../../findings/format.ts';
import { outward, type Side } from '../../project/terms.ts';
import { chainageAtSetback } from '../clearance.ts';
import { compassName, sideName } from '../names.ts';
import type { Crossing } from '../site.ts';
import type { Hand } from './equipment.ts';
import { railClearance } from './rail-clearance.ts';

/** Placing aims this far inside a limit, to stay inside it when coordinates are rounded to doubles. */
const MARGIN = 1e-7;
const FURTHEST_SETBACK = 200;

/** What people call one flank of the road, given as seen facing rising chainage: `West`. */
export function flankName({ road, rails }: Crossing, hand: Hand): string {
  const { heading } = road.alignment.poseAt((rails.start + rails.end) / 2);
  return capitalised(compassName(heading + (hand === 'left' ? Math.PI : -Math.PI) / 2));
}

/** The road on one side of the railway, as an approaching driver sees it. `across` is left of the centre line. */
export class Approach {
  /** `South`. */
  readonly name: string;
  /** Half the carriageway's width. */
  readonly half: number;
  readonly footway: Record<Hand, number>;
  /** Metres of clearance gained for each metre of setback, near the crossing. */
  private readonly gain: number;

  constructor(
    readonly crossing: Crossing,
    readonly side: Side,
  ) {
    const { footways, drawnWidth } = crossing.road;
    this.name = capitalised(sideName(crossing, side));
    this.half = drawnWidth / 2;
    this.footway = side === 'start' ? footways : { left: footways.right, right: footways.left };
    this.gain = Math.sin(crossing.outerTrack[side].skew);
  }

  chainage(setback: number): number {
    return chainageAtSetback(this.crossing, this.side, setback);
  }

  at(setback: number, across: number): Point {
    return this.crossing.road.alignment.pointAt(this.chainage(setback), -outward(this.side) * across);
  }

  /** The place `offset` outward from the carriageway's edge. */
  across(hand: Hand, offset = 0): number {
    return (hand === 'left' ? 1 : -1) * (this.half + offset);
  }

  /** The outer edge of the road, footway included. */
  outerEdge(hand: Hand): number {
    return this.across(hand, this.footway[hand]);
  }

  /** The heading that looks at approaching traffic. */
  facing(setback: number): number {
    const { heading } = this.crossing.road.alignment.poseAt(this.chainage(setback));
    return this.side === 'end' ? heading : heading + Math.PI;
  }

  /** From the nearest rail to a point, or to a line square to the road. */
  clearance(setback: number, from: number, to = from): number {
    const a = this.at(setback, from);
    return railClearance(this.crossing, this.side, a, to === from ? a : this.at(setback, to)).distance;
  }

  /** The least setback, from `start` outward, at which `spare` is not negative; failing that, the best found. */
  least(spare: (setback: number) => number, start = 0): number {
    let [near, short] = [start, spare(start)];
    if (short >= 0) return start;
    const miss = (setback: number): number => {
      const value = spare(setback) - MARGIN;
      return Math.abs(value) < MARGIN / 2 ? 0 : value;
    };
    let best = { setback: near, spare: short };
    while (near < start + FURTHEST_SETBACK) {
      const far = near + Math.min(10, -short / this.gain) + 0.05 + (near - start) / 10;
      short = spare(far);
      if (short >= MARGIN) return findRoot(miss, near, far);
      if (short > best.spare) best = { setback: far, spare: short };
      near = far;
    }
    return best.setback;
  }

  /** The least setback at which a line square to the road is `clearance` from every rail. */
  clearBy(clearance: number, from: number, to = from, start = 0): number {
    return this.least((setback) => this.clearance(setback, from, to) - clearance, start);
  }
}
