// The hump is usually at the rails, so it is lost if each approach is checked as a road by itself.
import { extentOf } from '../../../geometry/chord/levels.ts';
import type { Finding } from '../../findings/finding.ts';
import type { SurveyLine } from '../../survey/line.ts';
import { withRole, type Layout } from './layout.ts';
import { doubt } from './lines.ts';
import { areOppositeSides, runsFromRailway } from './names.ts';
import { areEndToEnd, NEAR_ZERO } from './runs.ts';

/** With rails marked, a part of a road is found short. Without them it would pass for the whole. */
export function partDoubts(lines: readonly SurveyLine[], layouts: readonly Layout[]): Finding[] {
  if (lines.some(({ rails = [] }) => rails.length > 0)) return [];
  const cure =
    'Put both approaches in one column, with chainages that run through the crossing, and mark the rails.';
  const extents = lines.map(extentOf);
  if (areEndToEnd(extents))
    return [
      doubt('parts', 'Each line starts where another stops, and no chord was tried across the join.', cure),
    ];
  const headings = layouts.flatMap(({ columns }) =>
    withRole(columns, 'chainage').map(({ heading }) => heading),
  );
  const names = lines.map(({ name }) => name);
  const outward =
    ([...headings, ...names].some(runsFromRailway) || areOppositeSides(names)) &&
    extents.every(({ from }) => Math.abs(from) < NEAR_ZERO);
  const message = 'These distances seem to run outward from the railway, so no chord was tried across it.';
  return outward ? [doubt('parts', message, cure)] : [];
}
