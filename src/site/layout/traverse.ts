import { opposite, outward, SIDES, type Side } from '../../project/terms.ts';
import type { Traverse } from './equipment.ts';
import type { Placer } from './placer.ts';

/** The chainage of the outermost barrier or gate on one side. */
function closureLine({ layout }: Placer, side: Side): number | undefined {
  const chainages = layout.closures
    .filter((closure) => closure.side === side)
    .map(({ chainage }) => chainage);
  return chainages.length > 0
    ? outward(side) * Math.max(...chainages.map((at) => at * outward(side)))
    : undefined;
}

function traverseFrom(placer: Placer, side: Side): Traverse {
  const { traits, structureGauge } = placer.inputs;
  const far = placer.approaches[opposite(side)];
  const [nearClosure, farClosure] = [closureLine(placer, side), closureLine(placer, far.side)];
  const closed = traits.closure !== 'half-barriers' && nearClosure !== undefined;
  const from = closed ? nearClosure : placer.layout.lines[side];
  const to =
    farClosure ??
    (traits.userDecides
      ? placer.layout.lines[far.side]
      : far.chainage(far.clearBy(structureGauge, far.half, -far.half)));
  const start = closed ? 'closure' : 'line';
  const end = farClosure !== undefined ? 'closure' : traits.userDecides ? 'line' : 'gauge';
  return { side, from, to, start, end, length: Math.abs(to - from) };
}

/** The longer of the two directions over the crossing. */
export function longerTraverse(placer: Placer): Traverse {
  const [first, second] = SIDES.map((side) => traverseFrom(placer, side));
  return second!.length > first!.length + 1e-6 ? second! : first!;
}
