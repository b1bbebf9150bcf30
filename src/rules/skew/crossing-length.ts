import { metres } from '../../findings/format.ts';
import { assumedGauge, assumedStructureGauge } from '../../site/assumed.ts';
import type { Traverse } from '../../site/layout/equipment.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import { sideName } from '../../site/names.ts';
import type { Site } from '../../site/site.ts';
import { CROSSING_LENGTH } from '../../standards/road.ts';
import type { Outcome, Rule } from '../rule.ts';

function describe(site: Site, { side, start, end }: Traverse): string {
  const { traits, type } = site;
  const closure = layoutOf(site).closures[0]?.kind;
  const line = traits.userDecides ? 'decision point' : type === 'open' ? 'give way line' : 'stop line';
  const far = {
    closure: `the far ${closure === 'barrier' ? 'barrier line' : closure}`,
    line: 'the far decision point',
    gauge: 'where the whole carriageway has left the structure gauge',
  }[end];
  return `from the ${sideName(site, side)} ${start === 'closure' ? closure : line} to ${far}`;
}

function measure(site: Site): Outcome {
  const { traverse } = layoutOf(site);
  const { from, to, length } = traverse;
  const { alignment, width } = site.road;
  if (width === undefined && site.traits.way !== 'path') {
    return {
      status: 'incomplete',
      message: `The crossing's length depends on the road's width, which is not given. It is drawn ${metres(length)} long.`,
      cure: "Give the road's width.",
    };
  }
  const points = alignment.tessellate({ from, to }).map(({ x, y }) => ({ x, y }));
  return {
    status: 'info',
    measured: length,
    unit: 'm',
    message: `The crossing is ${metres(length)} long, ${describe(site, traverse)}.`,
    working: {
      inputs: [
        ['From road chainage', metres(from)],
        ['To road chainage', metres(to)],
      ],
      formula: "Along the road's centre line, in the longer direction",
    },
    assumptions: [assumedGauge(site), assumedStructureGauge(site)],
    evidence: [
      points.length === 2
        ? { kind: 'dimension', from: points[0]!, to: points[1]!, label: metres(length) }
        : { kind: 'stretch', points, state: 'measured', label: metres(length) },
    ],
  };
}

export const crossingLengthRule: Rule = {
  id: 'crossing-length',
  title: 'Crossing length',
  group: 'Skew and length',
  summary:
    "Along the road's centre line, in the longer direction: between the gates or full barriers; otherwise from the stop or give way line to the far barrier line or, with no barrier, to where the whole carriageway has left the structure gauge. It has no limit.",
  clauses: CROSSING_LENGTH.clauses,
  check: (site) => [measure(site)],
};
