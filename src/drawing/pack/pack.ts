import type { Sheet } from '../shapes.ts';
import type { Chapter } from '../sheet/chapter.ts';
import { sheetsOf } from '../sheet/flow.ts';
import { approachPlan } from './approach-plan.ts';
import type { Design } from './design.ts';
import { findingsChapter } from './findings.ts';
import { groundPlan } from './ground-plan.ts';
import { notCheckedChapter } from './not-checked.ts';
import { particularsChapter } from './particulars.ts';
import { railwayChapter } from './railway.ts';
import { scheduleChapter } from './schedule.ts';
import { sectionSheets } from './sections.ts';
import { sightingPlans } from './sighting-plans.ts';
import { summaryChapter } from './summary.ts';

/** What follows the summary, in the order of ORR 2011 appendix G. */
const bodyOf = (design: Design): (Chapter | Sheet)[] => [
  groundPlan(design),
  approachPlan(design),
  ...sectionSheets(design),
  ...sightingPlans(design),
  railwayChapter(design),
  scheduleChapter(design.site),
  particularsChapter(design),
  findingsChapter(design),
  notCheckedChapter(design),
];

/** The pack as chapters and drawings, for a page that scrolls. */
export const packParts = (design: Design): (Chapter | Sheet)[] => [summaryChapter(design), ...bodyOf(design)];

/** The pack on paper, with its contents in the summary. */
export function packSheets(design: Design): Sheet[] {
  const body = bodyOf(design).flatMap(sheetsOf);
  const summaryBefore = (first: number): Sheet[] => {
    const starts = body.flatMap(({ title }, i): [string, number][] =>
      title === body[i - 1]?.title ? [] : [[title, first + i]],
    );
    return sheetsOf(summaryChapter(design, starts));
  };
  // The numbers in the contents depend on the length of the summary, but its length does not depend on them.
  return [...summaryBefore(summaryBefore(0).length + 1), ...body];
}
