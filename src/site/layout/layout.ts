import { recent } from '../../project/cache.ts';
import { SIDES } from '../../project/terms.ts';
import type { Site } from '../site.ts';
import type { Approach } from './approach.ts';
import { placeBarriers } from './barriers.ts';
import { placeCentreMarkings } from './centre-markings.ts';
import { placeEdgeLines, placeYellowBox } from './edge-markings.ts';
import type { Hand, Layout } from './equipment.ts';
import { placeExtras } from './extras.ts';
import { placeGates } from './gates.ts';
import { placeGround } from './ground.ts';
import { inputsOf, type Inputs } from './inputs.ts';
import { placeLineside } from './lineside.ts';
import { Placer } from './placer.ts';
import { vergeOffset } from './roadside.ts';
import { placePedestrianSignals, placeSignals, type Mount } from './signals.ts';
import { placeSigns } from './signs.ts';
import { placeGiveWayLine, placeStopLine } from './transverse-lines.ts';
import { longerTraverse } from './traverse.ts';
import { placeLight, placeTelephones } from './user-aids.ts';

/** Places whatever closes the way on one side, from `nearest` outward, and gives its setback. */
function placeClosures(placer: Placer, approach: Approach, nearest: number): number | undefined {
  const { traits, type } = placer.inputs;
  const lifting = traits.closure.endsWith('barriers');
  // A user worked crossing has barriers in place of its gates, if the user adds them.
  const barriers = lifting || type === 'uwc' ? placeBarriers(placer, approach, nearest) : [];
  const hung = !lifting && barriers.length === 0 && traits.closure !== 'none';
  return (hung ? placeGates(placer, approach, nearest) : barriers)[0]?.values.setback;
}

/** Places what decides where one side's users wait. Gives that setback, and the posts that carry the signs. */
function placeControls(
  placer: Placer,
  approach: Approach,
): { line: number; mounts: Record<Hand, Mount>; signalled: boolean } {
  const { type, traits, decision } = placer.inputs;
  const beside = (setback: number): Record<Hand, Mount> => {
    const offset = (hand: Hand): number =>
      traits.way === 'path' ? approach.footway[hand] + 0.5 : vergeOffset(approach, hand);
    return { left: { setback, offset: offset('left') }, right: { setback, offset: offset('right') } };
  };
  if (type === 'open') {
    const line = placeGiveWayLine(placer, approach);
    return { line, mounts: beside(line + 0.5), signalled: false };
  }
  if (decision) {
    const setback = decision.setback[approach.side];
    const closure = placeClosures(placer, approach, setback);
    const line = closure ?? setback;
    return { line, mounts: beside(line + 0.4), signalled: false };
  }
  let closure: number | undefined;
  const signals = placeSignals(
    placer,
    approach,
    (nearest) => (closure = placeClosures(placer, approach, nearest)),
  );
  if (!signals) {
    const line = closure ?? approach.clearBy(placer.inputs.structureGauge, approach.half, -approach.half);
    return { line, mounts: beside(line + 0.5), signalled: false };
  }
  placePedestrianSignals(placer, approach, signals);
  return { line: placeStopLine(placer, approach, signals), mounts: signals.mounts, signalled: true };
}

function placeApproach(placer: Placer, approach: Approach): void {
  const controls = placeControls(placer, approach);
  placer.layout.lines[approach.side] = approach.chainage(controls.line);
  const telephone = placeTelephones(placer, approach, controls.mounts);
  const light = placer.inputs.decision && placeLight(placer, approach, controls.mounts.left);
  placeSigns({ placer, approach, ...controls, telephone, light });
  placeExtras(placer, approach, controls.line);
}

/** Gates on a public road have markings only where they are signalled: ORR 2.315. */
export function isMarked({ type, traits, overrides }: Inputs): boolean {
  if (type !== 'mcg') return traits.way === 'road';
  return SIDES.some((side) => overrides[`signal.${side}.left`]?.present);
}

const layOut = recent((inputs: Inputs): Layout => {
  const placer = new Placer(inputs);
  for (const side of SIDES) placeApproach(placer, placer.approaches[side]);
  if (isMarked(inputs)) {
    placeEdgeLines(placer);
    placeCentreMarkings(placer);
    placeYellowBox(placer);
  }
  placeGround(placer);
  const traverse = longerTraverse(placer);
  placeLineside(placer, traverse.length);
  return placer.finish(traverse);
});

/** All the equipment that the crossing's type needs, placed automatically and then as the user changed it. */
export const layoutOf = (site: Site): Layout => layOut(inputsOf(site));
