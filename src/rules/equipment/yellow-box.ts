import { formatNumber, metres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { withoutYellowBox, yellowBoxFlow } from '../../site/layout/edge-markings.ts';
import type { Marking } from '../../site/layout/equipment.ts';
import { YELLOW_BOX } from '../../standards/markings.ts';
import type { Outcome } from '../rule.ts';
import { judge, worked } from './judge.ts';
import { automatic, equipmentRule, type Scheme } from './scheme.ts';

function boxOf(scheme: Scheme, box: Marking): Outcome[] {
  const { length, offset } = box.values as Required<Marking['values']>;
  const { rails } = scheme.crossing;
  const max = YELLOW_BOX.max[scheme.standard];
  const evidence: Outcome['evidence'] = [{ kind: 'stretch', state: 'measured', points: box.lines[0]! }];
  const size: Outcome =
    max === undefined
      ? {
          status: 'pass',
          item: box.id,
          measured: length,
          unit: 'm',
          message: `The crossing has a yellow box, ${metres(length)} long.`,
          evidence,
        }
      : judge({
          of: box,
          measured: length,
          limits: { max },
          says: (value) => `The yellow box is ${value} long`,
          cure: (by) => `Shorten it by at least ${by}.`,
          fix: () => automatic(scheme, 'Use the usual length', [box], 'length'),
          working: worked("Along the road's centre line"),
          evidence,
        });
  if (within(Math.abs(offset) + (rails.end - rails.start) / 2, { max: length / 2 })) return [size];
  const fix = automatic(scheme, 'Lay it over the rails', [box], 'length', 'offset');
  const cure = within(rails.end - rails.start, { max })
    ? 'Move or lengthen it.'
    : 'The crossing is longer than a box may be: make it squarer, or agree the marking with the traffic authority.';
  return [
    size,
    {
      status: 'review',
      item: `${box.id}:rails`,
      message: 'The yellow box does not cover all the rails.',
      cure,
      fix,
      evidence,
    },
  ];
}

function check(scheme: Scheme): Outcome[] {
  const { layout, type, traffic, crossing } = scheme;
  const box = layout.markings.find(({ kind }) => kind === 'yellow-box');
  if (box) return boxOf(scheme, box);
  if (type !== 'ahb' || withoutYellowBox(scheme)) return [];
  const measured = (traffic.peakHourVehicles ?? traffic.vehiclesPerDay)!;
  const max = yellowBoxFlow(crossing.road.drawnWidth);
  const message = `No yellow box is needed: at most ${formatNumber(measured, 0)} vehicles cross in an hour, and on this width it takes over ${max} in one direction.`;
  return [{ status: 'pass', measured, max, unit: 'vehicles/h', message }];
}

export const yellowBox = equipmentRule({
  id: 'yellow-box',
  title: 'Yellow box',
  group: 'Road, signals and markings',
  summary:
    'A British AHB needs one over 500, 600 or 750 vehicles an hour in one direction, on widths under 6 m, under 7.5 m, or more; it is at most 30 m long. In Ireland every barrier and automatic crossing has one.',
  clauses: YELLOW_BOX.clauses,
  needsWidth: 'position',
  check,
});
