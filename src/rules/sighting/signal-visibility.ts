import { speed as speedText } from '../../findings/format.ts';
import { SIDES } from '../../project/terms.ts';
import { signalDistance, signalViews } from '../../site/sight/approach-views.ts';
import type { Sightline } from '../../site/sight/sightline.ts';
import type { Site } from '../../site/site.ts';
import type { Outcome, Rule } from '../rule.ts';
import { judgeViews, notProven, withCures } from './judge-view.ts';

const FURTHER = 'further warning signs or countdown markers';

function judge(site: Site, views: readonly Sightline[]): Outcome {
  const { speed } = site.road;
  const outcome = judgeViews(site, views, {
    formula: 'The shortest unbroken view of any signal on this side, from the middle of the approach lane.',
    inputs: [
      ['85th percentile road speed', speed === undefined ? 'not given' : speedText(speed, site.standard)],
    ],
    missing: [
      'The road has no speed, so the distance needed is not known.',
      "Give the road's 85th percentile speed.",
    ],
  });
  if (outcome.status === 'fail') return withCures({ ...outcome, status: 'review' }, `Or provide ${FURTHER}.`);
  if (site.road.width === undefined)
    return notProven(outcome, 'The road has no width, so the signals are only stand-ins.', 'Give the width.');
  if (outcome.status !== 'pass' || !signalDistance(site)?.beyond) return outcome;
  const message = `${outcome.message} The road is faster than the table's last row.`;
  return {
    ...outcome,
    status: 'review',
    message,
    cure: `Judge whether it needs a longer view, or ${FURTHER}.`,
  };
}

export const signalVisibility: Rule = {
  id: 'signal-visibility',
  title: 'Visibility of road signals',
  group: 'Sighting',
  summary:
    'Each road signal is in unbroken view from the approach lane for 70, 90, 150, 220 or 300 m at 30 to 70 mph; in Ireland 40, 80, 130, 190 or 270 m at 40 to 120 km/h. A short view is for review.',
  clauses: { gb: 'ORR 2011 2.288, table 6', ie: 'RSC-G-006-B 5.18.2.12, table 7' },
  check: (site) =>
    SIDES.map((side) => signalViews(site)[side])
      .filter((views) => views.length > 0)
      .map((views) => judge(site, views)),
};
