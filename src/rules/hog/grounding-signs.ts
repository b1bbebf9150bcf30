import { verdictOf } from '../../findings/finding.ts';
import { metres } from '../../findings/format.ts';
import { SIDES } from '../../project/terms.ts';
import { addEquipment } from '../../site/layout/edits.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import { sideName } from '../../site/names.ts';
import type { Site } from '../../site/site.ts';
import {
  againstCategoryOne,
  groundingSignsNeeded,
  mayNeedGroundingSigns,
} from '../../site/surface/grounding.ts';
import { hogText } from '../../survey/wording.ts';
import type { Outcome, Rule } from '../rule.ts';
import { surfaceDoubts } from './doubts.ts';

function categoryOneHog(site: Site): string {
  const { worst, criteria } = againstCategoryOne(site);
  return worst ? ` (${hogText(worst.chord.hog, 'design')} over ${metres(criteria.wheelbase)})` : '';
}

function whereNeeded(site: Site): Outcome {
  const why =
    site.standard === 'ie'
      ? 'Signs for bumps or hollows are needed in categories 2 and 3'
      : `Risk of grounding signs are needed, as the profile does not meet category 1${categoryOneHog(site)}`;
  const { posts } = layoutOf(site);
  const signs = SIDES.map((side) => ({ side, id: `sign.${side}.left.grounding` }));
  const missing = signs.filter(({ id }) => !posts.some((post) => post.id === id));
  if (missing.length === 0) return { status: 'pass', message: `${why}. Each approach has one.` };
  return {
    status: 'fail',
    message: `${why}. There is none on the ${missing.map(({ side }) => sideName(site, side)).join(' or ')} approach.`,
    cure: 'Put a sign on each approach.',
    fix: { label: 'Add the signs', edits: missing.flatMap(({ id }) => addEquipment(id)) },
  };
}

function check(site: Site): Outcome[] {
  if (!mayNeedGroundingSigns(site)) return [];
  if (groundingSignsNeeded(site)) return [whereNeeded(site)];
  if (site.standard === 'ie')
    return [
      {
        status: 'incomplete',
        message: 'Whether signs for bumps or hollows are needed depends on the traffic.',
        cure: 'Give the vehicles and trains a day.',
      },
    ];
  const status = verdictOf([againstCategoryOne(site), ...surfaceDoubts(site)]);
  if (status === 'pass')
    return [
      {
        status,
        message: `No risk of grounding signs are needed: the profile meets category 1${categoryOneHog(site)}.`,
      },
    ];
  const message = `Risk of grounding signs may be needed: the levels do not show that the profile meets category 1${categoryOneHog(site)}.`;
  const { distance, wheelbase } = againstCategoryOne(site).criteria;
  return [
    {
      status,
      message,
      cure: `Give close levels to ${metres(distance + wheelbase)} from the rails, clear of shorter humps.`,
    },
  ];
}

export const groundingSigns: Rule = {
  id: 'grounding-signs',
  title: 'Risk of grounding signs',
  group: 'Hog',
  summary:
    'In categories 2 and 3, a sign on each approach where the profile does not meet category 1. In Ireland, always in categories 2 and 3.',
  clauses: { gb: 'ORR 2011 2.201, 2.312', ie: 'RSC-G-006-B 5.14.2.3' },
  check,
};
