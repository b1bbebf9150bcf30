import { seconds } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { crossingLength } from '../../site/layout/length.ts';
import type { Site } from '../../site/site.ts';
import { closureSequence } from '../../site/traffic/closure.ts';
import { TIMED_STEPS } from '../../standards/closure.ts';
import type { Outcome, Rule } from '../rule.ts';

const PHASE_OF = { amber: 'amber', red: 'wait', lowering: 'entrance', raising: 'raising' };

function check(site: Site): Outcome[] {
  const given = TIMED_STEPS.filter((step) => site.project.closure?.[step] !== undefined);
  if (given.length === 0) return [];
  const { phases, clause } = closureSequence(site, crossingLength(site));
  return given.flatMap((step): Outcome[] => {
    const { name, limits } = phases.find(({ id }) => id === PHASE_OF[step]) ?? {};
    if (!limits) return [];
    const measured = site.project.closure![step]!;
    const range =
      limits.min === limits.max ? `about ${seconds(limits.max!)}` : `${limits.min}–${seconds(limits.max!)}`;
    const outcome = {
      item: step,
      measured,
      ...limits,
      unit: 's',
      clause,
      message: `${name}: ${seconds(measured, limits)}; normally ${range}.`,
    };
    if (within(measured, limits)) return [{ ...outcome, status: 'pass' }];
    const fix = { label: 'Use the usual time', edits: [{ path: ['closure', step] }] };
    return [
      {
        ...outcome,
        status: 'review',
        cure: 'Bring it within the range, or record why this site needs it.',
        fix,
      },
    ];
  });
}

export const closureTiming: Rule = {
  id: 'closure-timing',
  title: 'Closure timings',
  group: 'Railway side',
  summary:
    'Each timing that the project gives is in its normal range, or else review: amber 3–5 s, red before the barriers move 4–6 s, lowering 6–10 s, raising 4–10 s. Ireland: 5 s, then 6–8 s each.',
  clauses: { gb: 'ORR 2011 2.48, 2.79', ie: 'RSC-G-006-B 5.5.2, 5.6.2' },
  check,
};
