import type { Finding } from '../findings/finding.ts';
import { counted, metres, millimetres } from '../findings/format.ts';
import { within } from '../findings/limits.ts';
import { HOG_LIMITS } from '../standards/hog.ts';
import type { HogAssessment } from './assess.ts';
import { chainageText, hogText, limitText, onLine, stretchText } from './wording.ts';

interface Reason {
  message: string;
  cure?: string;
}

function measurement({ worst, lines, criteria, status }: HogAssessment): Reason {
  const { wheelbase, limit } = criteria;
  if (!worst) return { message: `The hog over a wheelbase of ${metres(wheelbase)} cannot be measured.` };
  const { hog, at } = worst.chord;
  const where = hog < 1e-6 ? '' : ` at chainage ${chainageText(at)}${onLine(worst.line.name, lines.length)}`;
  const message = `The hog is ${hogText(hog, limit)} over a wheelbase of ${metres(wheelbase)}${where}; the ${HOG_LIMITS[limit].name} limit is ${limitText(limit)}.`;
  if (status !== 'fail') return { message };
  const excess = Math.max(1, Math.ceil((hog - HOG_LIMITS[limit].hog) * 1000 - 1e-6));
  return { message, cure: `Re-profile the road to take at least ${excess} mm out of the hump.` };
}

function coverage({ lines, criteria: { distance, wheelbase } }: HogAssessment): Reason | undefined {
  const needed = distance + wheelbase;
  const ends = lines.flatMap(({ line, reach }) => [
    { line, reach: reach.start, side: 'low' },
    { line, reach: reach.end, side: 'high' },
  ]);
  const shortest = ends.toSorted((a, b) => a.reach - b.reach)[0];
  const cure = `Take levels to ${metres(needed)} from the outermost rail on each side.`;
  if (!shortest) return { message: 'There are no levels.', cure };
  const { line, reach, side } = shortest;
  if (line.levels.includes(NaN)) return { message: 'Some levels are missing.', cure };
  if (within(reach, { min: needed })) return undefined;
  const covered = within(reach, { min: distance });
  const origin = line.rails?.length ? 'the rails' : 'their middle';
  const stop =
    reach < 0
      ? 'short of the rails'
      : `${metres(reach, { min: covered ? needed : distance })} from ${origin}`;
  const why = covered
    ? `less than a wheelbase beyond the ${metres(distance)} assessed, so a crest near the end could read low`
    : `but ${metres(distance)} must be assessed`;
  return {
    message: `The levels stop ${stop} on the ${side}-chainage side${onLine(line.name, lines.length)}, ${why}.`,
    cure,
  };
}

function shorterVehicle({ lines, criteria }: HogAssessment): Reason | undefined {
  const all = lines.flatMap(({ line, shorter }) => shorter.map((each) => ({ line, ...each })));
  const worst = all.toSorted((a, b) => b.chord.hog - a.chord.hog)[0];
  if (!worst) return undefined;
  const others = [...new Set(all.map(({ wheelbase }) => wheelbase))].filter(
    (each) => each !== worst.wheelbase,
  );
  const also =
    others.length > 0 ? `; also over the limit: ${others.map((each) => metres(each)).join(', ')}` : '';
  return {
    message: `A shorter vehicle may ground: the hog over ${metres(worst.wheelbase)} is ${hogText(worst.chord.hog, criteria.limit)} at chainage ${chainageText(worst.chord.at)}${onLine(worst.line.name, lines.length)}${also}.`,
    cure: 'Re-profile for the shorter wheelbases too.',
  };
}

/** The assessment in words, with every reason why it is not a plain pass. */
export function hogFinding(assessment: HogAssessment): Finding {
  const { criteria, status, worst, lines } = assessment;
  const { rule, clause, hog: max } = HOG_LIMITS[criteria.limit];
  const reasons = [measurement(assessment), coverage(assessment), shorterVehicle(assessment)];
  const joined = (key: keyof Reason): string => reasons.flatMap((reason) => reason?.[key] ?? []).join(' ');
  return {
    rule,
    status,
    measured: worst?.chord.hog,
    max,
    unit: 'm',
    clause,
    message: joined('message'),
    cure: joined('cure') || undefined,
    working: worst && {
      inputs: [
        ['Wheelbase', metres(criteria.wheelbase)],
        ['Assessed', `chainage ${stretchText(worst.window)}, on ${counted(lines.length, 'line')}`],
        ['Wheels at', `chainage ${chainageText(worst.chord.rear)} and ${chainageText(worst.chord.front)}`],
        [
          'High point',
          `chainage ${chainageText(worst.chord.at)}, ${millimetres(worst.chord.hog)} above the chord`,
        ],
      ],
      formula:
        'greatest height of the surface above a chord one wheelbase long, over every position of the chord',
    },
  };
}
