import { metres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { assumedStructureGauge } from '../../site/assumed.ts';
import { linesideOf } from '../../site/sight/protection.ts';
import { zoneTableLength, zoneViews, type TrainView } from '../../site/sight/train-views.ts';
import type { Site } from '../../site/site.ts';
import { VIEWING_ZONES } from '../../standards/sighting.ts';
import type { Outcome, Rule } from '../rule.ts';
import { judgeViews, notProven, withCures } from './judge-view.ts';
import { zoneEvidence } from './view-evidence.ts';

const LONGEST = VIEWING_ZONES.lengths[2];

/** On a skew the width moves the give way line and lengthens the crossing. */
const widthMatters = ({ road, tracks }: Site): boolean =>
  road.width === undefined && tracks.some(({ skew }) => Math.abs(Math.cos(skew)) > 1e-4);

function judge(site: Site, view: TrainView): Outcome {
  const length = zoneTableLength(site);
  const judged = judgeViews(site, [view], {
    formula:
      'Y is read from the table, straight between its columns, for 7 m plus what skew and further tracks add to the crossing.',
    inputs: [
      ['X, back from the give way line', metres(view.key.x!)],
      ['Crossing length for the table', metres(length)],
    ],
  });
  const outcome = {
    ...judged,
    assumptions: [...judged.assumptions!, assumedStructureGauge(site)],
    evidence: [...judged.evidence!, ...zoneEvidence(view)],
  };
  const noted = (status: Outcome['status'], note: string, cure: string): Outcome =>
    withCures({ ...outcome, status, message: `${outcome.message} ${note}` }, cure);
  if (outcome.status === 'fail') {
    return linesideOf(site, view.route, view.from, 'stop')
      ? noted('review', 'These trains stop before the crossing, as they must where the zone is blocked.', '')
      : withCures(outcome, 'Or have these trains stop at a stop board.');
  }
  if (!view.onRoad)
    return noted('incomplete', 'The road is not drawn as far back as the eye.', 'Extend the road.');
  if (widthMatters(site))
    return notProven(outcome, 'The road has no width, so the zone is only a stand-in.', 'Give the width.');
  if (outcome.status !== 'pass' || within(length, { max: LONGEST })) return outcome;
  const note = `The crossing counts as ${metres(length, { max: LONGEST })}, and the table stops at ${metres(LONGEST)}.`;
  return noted('review', note, 'Judge whether a longer view is needed.');
}

export const viewingZone: Rule = {
  id: 'viewing-zone',
  title: 'Viewing zone',
  group: 'Sighting',
  summary:
    'At an open crossing, from 2, 10, 20 and 40 m back from the give way line, the track is in unbroken view for 140, 40, 25 and 20 m, and more at a longer crossing. The 40 m row drops out under 15 mph. A blocked zone is for review where trains stop at a stop board.',
  clauses: { gb: 'ORR 2011 appendix C, table 12' },
  check: (site) => zoneViews(site).map((view) => judge(site, view)),
};
