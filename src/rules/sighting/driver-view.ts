import { visibilityOf } from '../../../geometry/sight/line.ts';
import { targetAt } from '../../../geometry/sight/path.ts';
import { formatNumber, metres, speed as speedText } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { setEquipment } from '../../site/layout/edits.ts';
import { brakingDistance } from '../../site/layout/lineside.ts';
import { fromName } from '../../site/names.ts';
import { trainApproaches, type TrainApproach } from '../../site/sight/approach-views.ts';
import type { Lineside } from '../../site/sight/protection.ts';
import { terrainTrouble } from '../../site/sight/terrain-trouble.ts';
import type { Site } from '../../site/site.ts';
import { crossingSpeed } from '../../site/traffic/strike-in.ts';
import { RAIL_BOARDS } from '../../standards/boards.ts';
import type { Outcome, Rule } from '../rule.ts';
import { judgeViews, withCures } from './judge-view.ts';

/** Where a train must stop by: the indicator, or else the edge of the road (RIS G 2.6.6.2). */
function stopShort({ road }: Site, { track, indicator }: TrainApproach): number {
  return (
    indicator?.distance ??
    (road.drawnWidth / 2 + Math.max(road.footways.left, road.footways.right)) / Math.sin(track.skew)
  );
}

const lacking = (site: Site, { track }: TrainApproach): string =>
  [!crossingSpeed(site, track) && 'speed', !track.spec.brakingRate && 'braking rate']
    .filter(Boolean)
    .join(' and ');

function judgeView(site: Site, approach: TrainApproach): Outcome {
  const { track, board, stops, views } = approach;
  const name = stops ? 'stop board' : 'speed board';
  const outcome = judgeViews(site, views, {
    formula: `The shortest unbroken view of the crossing's middle, its edges at the structure gauge and any indicator. It should reach the ${name}.`,
    inputs: [[`Distance to the ${name}`, board ? metres(board.distance) : 'not placed']],
    missing: [
      'The place of the speed board is not known.',
      track.spec.brakingRate && crossingSpeed(site, track)
        ? 'Put the board back.'
        : `Give the ${lacking(site, approach)} of ${track.name}, or place the board.`,
    ],
  });
  if (outcome.status !== 'fail') return outcome;
  const seen = views.every(
    ({ scene, fixed, path }) => visibilityOf(scene, fixed, targetAt(path, board!.distance)) === 'visible',
  );
  if (!seen || terrainTrouble(site))
    return withCures(outcome, !stops && 'Or lower the crossing speed, and bring the board nearer.');
  return {
    ...outcome,
    status: 'review',
    message: `${outcome.message} It is seen from the ${name}, but the view is broken after that.`,
  };
}

function judgeBoard(site: Site, approach: TrainApproach, { distance, post }: Lineside): Outcome {
  const { track, from } = approach;
  const [speed, rate, short] = [
    crossingSpeed(site, track),
    track.spec.brakingRate,
    stopShort(site, approach),
  ];
  const min = speed && rate && brakingDistance(speed, 0, rate) + short;
  const max = site.standard === 'gb' ? RAIL_BOARDS.speed.max : undefined;
  const limits = [
    min && `a train needs ${metres(min, { min: distance })} to stop`,
    max && `at most ${metres(max)} is allowed`,
  ];
  const base: Outcome = {
    status: 'pass',
    track: track.name,
    from,
    item: 'speed-board',
    measured: distance,
    min,
    max,
    unit: 'm',
    clause: site.standard === 'gb' ? 'RIS-0792-CCS 2.6.5, 2.6.6' : undefined,
    message: `${[`The speed board on ${track.name} from the ${fromName(track, from)} is ${metres(distance, { min, max })} out`, ...limits.filter(Boolean)].join('; ')}.`,
    working: {
      formula: 'Needed = speed² ÷ (2 × braking rate) + the distance by which a train stops short',
      inputs: [
        ['Crossing speed', speed ? speedText(speed, site.standard) : 'not given'],
        ['Stops short by', metres(short)],
      ],
    },
    assumptions: rate
      ? [
          {
            label: `Braking rate on ${track.name}`,
            value: `${formatNumber(rate, 3)} m/s²`,
            path: ['tracks', track.index, 'brakingRate'],
          },
        ]
      : [],
    evidence: [{ kind: 'point', at: post.at, label: `Speed board ${metres(distance)}` }],
  };
  if (!within(distance, { min, max })) {
    const place = min === undefined ? max! : Math.ceil(min);
    if (!within(place, { max })) return { ...base, status: 'fail', cure: 'Lower the crossing speed.' };
    const fix = { label: `Move it to ${metres(place)}`, edits: setEquipment(post.id, { distance: place }) };
    return { ...base, status: 'fail', cure: `Move the board to ${metres(place)}.`, fix };
  }
  if (min !== undefined) return base;
  const message = `${base.message} The room to stop is not known.`;
  return {
    ...base,
    status: 'incomplete',
    message,
    cure: `Give the ${lacking(site, approach)} of ${track.name}.`,
  };
}

export const driverView: Rule = {
  id: 'driver-view',
  title: "Train driver's view",
  group: 'Sighting',
  summary:
    'At a locally monitored or open crossing, the driver sees the crossing and its indicator from the speed board or stop board; a view broken after that is for review. The speed board leaves room to stop and, in Great Britain, is at most 600 m out.',
  clauses: { gb: 'RIS-0792-CCS 2.6.4–2.6.6', ie: 'RSC-G-006-B 5.11.1.3, 5.11.2.1' },
  check: (site) =>
    trainApproaches(site).flatMap((approach) => [
      judgeView(site, approach),
      ...(approach.board && !approach.stops ? [judgeBoard(site, approach, approach.board)] : []),
    ]),
};
