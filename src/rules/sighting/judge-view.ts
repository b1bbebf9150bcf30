import { chainageOn } from '../../../geometry/sight/path.ts';
import { distance } from '../../../geometry/vector.ts';
import type { Fix, Status } from '../../findings/finding.ts';
import { capitalised, counted, formatNumber, metres } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { terrainTrouble } from '../../site/sight/terrain-trouble.ts';
import type { Sightline } from '../../site/sight/sightline.ts';
import { areasForAll, clearanceEdits, type ClearArea } from '../../site/sight/to-clear.ts';
import { FURTHEST_VIEW, isBlocked, viewAlong, type Blocker } from '../../site/sight/view.ts';
import type { Site } from '../../site/site.ts';
import type { Outcome } from '../rule.ts';
import { assumedForView } from './assumed.ts';
import { clearEvidence, lineEvidence, squareMetres, stretchEvidence } from './view-evidence.ts';

export interface Asked {
  /** How the distance required comes about. */
  formula: string;
  inputs: [string, string][];
  /** What is missing, and how to give it, where the distance required is not known. */
  missing?: [problem: string, cure: string];
}

function testedAgainst({ terrain, project }: Site): string {
  const obstacles = counted(project.obstacles?.length ?? 0, 'obstacle');
  return `${obstacles} and ${terrain ? `the terrain ${terrain.name}` : 'no terrain'}`;
}

function blockerText({ fixed, approaching, target }: Sightline, { name, at, by, encloses }: Blocker): string {
  const end = approaching ? target : 'the eye';
  if (encloses) return `${capitalised(end)} is inside ${name}.`;
  const where = `${formatNumber(distance(fixed, at), 1)} m from ${end}, at ${at.x.toFixed(1)}, ${at.y.toFixed(1)}`;
  const height =
    by === Infinity
      ? 'it has no height, so it hides all behind it'
      : `it stands up to ${by < 0.01 ? metres(by) : `${by.toFixed(2)} m`} above the line of sight`;
  return `It is hidden by ${name}, ${where}; ${height}.`;
}

function clearingText(areas: readonly ClearArea[]): string {
  const names = [...new Set(areas.map(({ what }) => what))];
  const parts = names.slice(0, 3).map((name) => {
    const own = areas.filter(({ what }) => what === name);
    const levels = own.map(({ level }) => level);
    const range = [...new Set([Math.min(...levels), Math.max(...levels)])].map((level) => level.toFixed(2));
    const depth = Math.max(...own.map((area) => area.depth));
    const by = depth === Infinity ? '' : `by up to ${formatNumber(depth, 2)} m, `;
    return `${name} over ${squareMetres(own.reduce((sum, { area }) => sum + area, 0))}, ${by}to level ${range.join('–')}`;
  });
  const more = names.length > 3 ? `; and ${counted(names.length - 3, 'other obstacle')}` : '';
  return `Cut down ${parts.join('; ')}${more}.`;
}

type Cure = Pick<Outcome, 'cure' | 'fix'> & { areas?: ClearArea[] };

function cureFor(site: Site, blocked: readonly Sightline[], blocker?: Blocker): Cure {
  if (blocker?.encloses)
    return { cure: `Correct the outline of ${blocker.name}, or move it off the crossing.` };
  const areas = areasForAll(site, blocked);
  if (areas.length === 0)
    return { cure: 'No clearing beside the road and the railway was found that gives the view.' };
  const total = squareMetres(areas.reduce((sum, { area }) => sum + area, 0));
  const fix: Fix = { label: `Clear ${total}`, edits: clearanceEdits(site, areas) };
  return { cure: clearingText(areas), fix, areas };
}

/** Why a view that nothing is known to block is still not a pass, and the cure. */
function shortOfData(site: Site, sightline: Sightline, missing: Asked['missing']): Asked['missing'] {
  const { clear, ends } = viewAlong(sightline);
  const { required, route, path } = sightline;
  const trouble = terrainTrouble(site);
  if (trouble) return [`${capitalised(trouble.problem)}.`, trouble.cure];
  if (required === undefined) return missing;
  if (within(clear, { min: required })) return undefined;
  if (ends === 'reach')
    return [`No view is followed beyond ${metres(FURTHEST_VIEW)}.`, 'Check the speeds of trains and users.'];
  if (ends === 'route') {
    const chainage = formatNumber(chainageOn(path, required), 1);
    return [`${route.name} is drawn no further.`, `Extend ${route.name} to chainage ${chainage}.`];
  }
  return [
    'Beyond that the line of sight passes over unknown ground.',
    'Load terrain that covers the whole view, with no empty cells.',
  ];
}

/** Lower is worse. A view that is blocked comes before any that is only unknown. */
const shortness = (sightline: Sightline): number =>
  isBlocked(sightline) ? viewAlong(sightline).hidden!.from - 1e6 : viewAlong(sightline).clear;

/** One finding for some sightlines that all need the same distance. It is that of the worst. */
export function judgeViews(
  site: Site,
  sightlines: readonly Sightline[],
  asked: Asked,
): Outcome & { measured: number } {
  const sightline = sightlines.reduce((worst, other) =>
    shortness(other) < shortness(worst) - 1e-6 ? other : worst,
  );
  const { key, name, target, required } = sightline;
  const { clear, hidden, blocker, ends } = viewAlong(sightline);
  const blocked = isBlocked(sightline);
  const measured = blocked ? hidden!.from : clear;
  const gap = blocked ? undefined : shortOfData(site, sightline, asked.missing);
  const status: Status = blocked ? 'fail' : gap ? 'incomplete' : 'pass';
  const { areas = [], ...cure } = blocked
    ? cureFor(site, sightlines.filter(isBlocked), blocker)
    : ({ cure: gap?.[1] } as Cure);
  const bound = blocked ? (ends === 'unknown' ? 'at most ' : '') : ends === 'hidden' ? '' : 'at least ';
  const needed = required === undefined ? '' : `; ${metres(required, { min: measured })} is needed`;
  const sentences = [
    `${capitalised(name)}: ${target} is in view for ${bound}${metres(measured, { min: required })}${needed}.`,
    blocked && blocker ? blockerText(sightline, blocker) : gap?.[0],
    `Tested against ${testedAgainst(site)}.`,
  ];
  const { rule: _, ...which } = key;
  return {
    ...which,
    status,
    measured,
    min: required,
    unit: 'm',
    message: sentences.filter(Boolean).join(' '),
    ...cure,
    working: { formula: asked.formula, inputs: asked.inputs },
    assumptions: assumedForView(site, sightline),
    evidence: [
      lineEvidence(site, sightline, measured, blocked),
      ...stretchEvidence(sightline),
      ...areas.map(clearEvidence),
    ],
  };
}

/** A pass that rests on a stand-in is no pass. `problem` and `cure` are sentences. */
export const notProven = (outcome: Outcome, problem: string, cure: string): Outcome =>
  outcome.status === 'pass'
    ? { ...outcome, status: 'incomplete', message: `${outcome.message} ${problem}`, cure }
    : outcome;

/** Adds sentences to an outcome's cure. */
export const withCures = <T extends Outcome>(outcome: T, ...more: (string | false | undefined)[]): T => ({
  ...outcome,
  cure: [outcome.cure, ...more].filter(Boolean).join(' '),
});
