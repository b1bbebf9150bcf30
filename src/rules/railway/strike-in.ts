import { metres, seconds, speed } from '../../findings/format.ts';
import { SIDES } from '../../project/terms.ts';
import { crossingLength } from '../../site/layout/length.ts';
import { fromName } from '../../site/names.ts';
import type { Site, Track } from '../../site/site.ts';
import {
  crossingSpeed,
  secondsForAmber,
  secondsForBarriers,
  secondsForLength,
  strikeInTime,
} from '../../site/traffic/strike-in.ts';
import { LONG_CROSSING, STRIKE_IN } from '../../standards/closure.ts';
import type { Outcome, Rule } from '../rule.ts';

const clauses = { gb: 'ORR 2011 2.77; Order 35', ie: 'RSC-G-006-B 5.6.2.2, 5.7.2.2' };

/** The time goes by the crossing's length, and that by the road's width. */
function onStandIn({ road }: Site, outcome: Outcome): Outcome {
  if (road.width !== undefined || outcome.status !== 'info') return outcome;
  const message = `${outcome.message} The road's width is not given, and this takes it as ${metres(road.drawnWidth)}.`;
  return { ...outcome, status: 'incomplete', message, cure: "Give the road's width." };
}

function checkTime(site: Site): Outcome[] {
  const base = STRIKE_IN[site.standard][site.type];
  if (!base) return [];
  const length = crossingLength(site);
  const measured = strikeInTime(site, length)!;
  return [
    {
      status: 'info',
      measured,
      unit: 's',
      clause: base.clause,
      message: `At least ${seconds(measured)} must pass between the amber light and the train, for a crossing ${metres(length, { max: LONG_CROSSING.from })} long.`,
      working: {
        inputs: [
          ['Least time', seconds(base.seconds)],
          ['For the crossing length', seconds(secondsForLength(length))],
          ['For a longer amber', seconds(secondsForAmber(site))],
          ['For slow barriers', seconds(secondsForBarriers(site))],
        ],
        formula:
          'least time + 1 s for each 3 m, or part, of crossing length over 15 m + any extra amber + what the barriers need to be down',
      },
    },
  ];
}

function checkDistances(site: Site, track: Track, time: number): Outcome[] {
  const pace = crossingSpeed(site, track);
  return SIDES.map((from): Outcome => {
    const base = { track: track.name, from, unit: 'm', clause: STRIKE_IN[site.standard][site.type]?.clause };
    const trains = `trains from the ${fromName(track, from)} on ${track.name}`;
    if (pace === undefined)
      return {
        ...base,
        status: 'incomplete',
        message: `The strike-in point for ${trains} needs a speed.`,
        cure: 'Give the track its speed.',
      };
    const slower =
      pace < (track.speed ?? 0)
        ? ' That is at the crossing speed; the layout adds what is needed for trains that are still slowing.'
        : '';
    return {
      ...base,
      status: 'info',
      measured: time * pace,
      message: `The strike-in point for ${trains} is at least ${metres(time * pace)} out.${slower}`,
      working: {
        inputs: [
          ['Strike-in time', seconds(time)],
          ['Train speed', speed(pace, site.standard)],
        ],
        formula: 'strike-in time × train speed',
      },
    };
  });
}

export const strikeInRules: Rule[] = [
  {
    id: 'strike-in-time',
    title: 'Strike-in time',
    group: 'Railway side',
    summary:
      'The least time from amber to the train at an automatic crossing: 27 s (Ireland: AHB 37 s, AOC 29 s), plus 1 s for each 3 m, or part, of crossing length over 15 m, plus any extra amber, and never less than the barriers take to come down.',
    clauses,
    check: (site) => checkTime(site).map((outcome) => onStandIn(site, outcome)),
  },
  {
    id: 'strike-in-distance',
    title: 'Strike-in distance',
    group: 'Railway side',
    summary: "The strike-in time at the train's speed, for each track and direction.",
    clauses,
    check: (site) => {
      const time = STRIKE_IN[site.standard][site.type] && strikeInTime(site, crossingLength(site));
      return time === undefined
        ? []
        : site.tracks
            .flatMap((track) => checkDistances(site, track, time))
            .map((outcome) => onStandIn(site, outcome));
    },
  },
];
