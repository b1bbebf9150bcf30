import type { Fix } from '../../findings/finding.ts';
import { metres, seconds, speed as speedText } from '../../findings/format.ts';
import { within } from '../../findings/limits.ts';
import { SIDES, type Side } from '../../project/terms.ts';
import { addEquipment } from '../../site/layout/edits.ts';
import { trackItemId } from '../../site/layout/ids.ts';
import { fromName } from '../../site/names.ts';
import { linesideOf, type Lineside } from '../../site/sight/protection.ts';
import { warningTime } from '../../site/sight/warning-time.ts';
import { whistleDistance, whistleWarning } from '../../site/sight/whistle.ts';
import type { Site, Track } from '../../site/site.ts';
import { WHISTLE } from '../../standards/sighting.ts';
import type { Outcome, Rule } from '../rule.ts';

interface Approach {
  track: Track;
  from: Side;
  board?: Lineside;
  /** Seconds from the board, where there is one and the speed is known. */
  warning?: number;
}

const approachesOf = (site: Site): Approach[] =>
  site.tracks.flatMap((track) =>
    SIDES.map((from) => {
      const board = linesideOf(site, track, from, 'whistle');
      return {
        track,
        from,
        board,
        warning: board && track.speed && whistleWarning(board.distance, track.speed),
      };
    }),
  );

const neededOf = (site: Site): number => warningTime(site, 'none').seconds;

/** Where a board on this track would give the warning needed. Undefined where none is allowed. */
export function whistlePosition(site: Site, { speed }: Track): number | undefined {
  if (site.type === 'station' || site.type === 'barrow' || speed === undefined) return undefined;
  const distance = whistleDistance(neededOf(site), speed);
  return within(distance, { max: WHISTLE.furthest }) ? distance : undefined;
}

/** Puts a board on every approach, if every one can have one. */
export function whistleFix(site: Site): Fix | undefined {
  if (site.tracks.some((track) => whistlePosition(site, track) === undefined)) return undefined;
  const edits = approachesOf(site).flatMap(({ track, from }) =>
    addEquipment(trackItemId(`whistle-board.${from}`, track.index), {
      distance: whistlePosition(site, track),
    }),
  );
  return { label: 'Place whistle boards on every approach', edits };
}

/** Whether an allowed board gives these trains' warning in time. */
export function whistleWarns(site: Site, track: Track, from: Side): boolean {
  const { board, warning = 0 } = approachesOf(site).find(
    (each) => each.track === track && each.from === from,
  )!;
  return (
    !!board && within(board.distance, { max: WHISTLE.furthest }) && within(warning, { min: neededOf(site) })
  );
}

function cureOf(site: Site, track: Track): Pick<Outcome, 'cure' | 'fix'> {
  const position = whistlePosition(site, track);
  if (position !== undefined) return { cure: `Place it ${metres(position)} out.`, fix: whistleFix(site) };
  return {
    cure: `No board within ${metres(WHISTLE.furthest)} gives the warning at this speed. Lower the speed, or use lights.`,
  };
}

function judgeBoard(site: Site, { track, from, board, warning }: Approach): Outcome {
  const which = { track: track.name, from };
  const trains = `${track.name} from the ${fromName(track, from)}`;
  if (!board) {
    const status = site.standard === 'ie' ? 'fail' : 'review';
    const message = `There is no whistle board on ${trains}. Where they are used, every approach should have one.`;
    return { ...which, status, message, ...cureOf(site, track) };
  }
  const [max, needed] = [WHISTLE.furthest, neededOf(site)];
  const stated = `The whistle board on ${trains} is ${metres(board.distance, { max })} out (at most ${metres(max)})`;
  const evidence = [
    { kind: 'point' as const, at: board.post.at, label: `Whistle ${metres(board.distance)}` },
  ];
  const base = { ...which, measured: board.distance, max, unit: 'm', evidence };
  const near = within(board.distance, { max });
  if (warning === undefined) {
    const message = `${stated}. Its warning is not known, since the track has no speed.`;
    return {
      ...base,
      status: near ? 'incomplete' : 'fail',
      message,
      cure: `Give the speed of ${track.name}.`,
    };
  }
  const good = near && within(warning, { min: needed });
  return {
    ...base,
    status: good ? 'pass' : 'fail',
    min: needed / whistleWarning(1, track.speed!),
    message: `${stated} and gives ${seconds(warning, { min: needed })} of warning; ${seconds(needed, { min: warning })} is needed.`,
    ...(good ? {} : cureOf(site, track)),
    working: {
      formula: `Warning = distance ÷ train speed − distance ÷ ${WHISTLE.sound} m/s`,
      inputs: [['Train speed', speedText(track.speed!, site.standard)]],
    },
  };
}

/** ORR asks for "the same" time and gives no figure: within a second is taken as that, and more is for review. */
const THE_SAME = 1;

function judgeDifference(site: Site, warnings: number[]): Outcome {
  const measured = Math.max(...warnings) - Math.min(...warnings);
  const max = site.standard === 'ie' ? WHISTLE.mostDifference : THE_SAME;
  const good = within(measured, { max });
  const limit = site.standard === 'ie' ? `at most ${seconds(max)} is allowed` : 'they should be the same';
  return {
    item: 'difference',
    status: good ? 'pass' : within(measured, { max: WHISTLE.mostDifference }) ? 'review' : 'fail',
    measured,
    max,
    unit: 's',
    message: `The whistle boards' warnings differ by ${seconds(measured, { max })}; ${limit}.`,
    ...(good ? {} : { cure: 'Move the boards to give equal warnings.', fix: whistleFix(site) }),
    assumptions:
      site.standard === 'ie'
        ? []
        : [{ label: 'Whistle warnings that count as the same', value: `within ${seconds(max)}` }],
  };
}

function check(site: Site): Outcome[] {
  if (!site.traits.userDecides) return [];
  const approaches = approachesOf(site);
  if (!approaches.some(({ board }) => board)) return [];
  const warnings = approaches.flatMap(({ warning }) => warning ?? []);
  const boards = approaches.map((approach) => judgeBoard(site, approach));
  return warnings.length > 1 ? [...boards, judgeDifference(site, warnings)] : boards;
}

export const whistleBoard: Rule = {
  id: 'whistle-board',
  title: 'Whistle boards',
  group: 'Sighting',
  summary:
    "Where there are any: one on every approach, at most 400 m out, giving the warning time once the sound's travel at 330 m/s is taken off. The warnings differ by at most 3 s; in Great Britain more than 1 s is for review.",
  clauses: { gb: 'ORR 2011 2.162–2.164', ie: 'RSC-G-006-B 5.9.2.3–5.9.2.5' },
  check,
};
