import { InputError } from '../../project/input-error.ts';
import type { Census, Count } from '../../project/schema/traffic.ts';
import { quoted } from '../table/table.ts';
import type { Role } from './columns.ts';
import { momentOf, type Moment } from './times.ts';

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

export const refusal = (place: string | undefined, problem: string, cure: string): InputError =>
  new InputError({ place, problem, cure });

const LENGTHS = [5, 15, 30, 60] as const;
const DAY = 1440;
const MOST_DAYS = 1000;

interface Timed extends Moment {
  row: Row;
  direction: string;
}

function timedRows(rows: Row[], roles: (Role | undefined)[], inWorkbook: boolean): Timed[] {
  const [start, end] = [roles.indexOf('start'), roles.indexOf('end')];
  if (start < 0 && end >= 0)
    throw refusal(undefined, 'only the end of each period is given', 'Add a Time column with its start.');
  // A date or a direction is often written only on the first row that it applies to.
  const held = new Map<number, string>();
  const textOf = (role: Role, cells: string[]): string =>
    roles
      .flatMap((each, i) => (each === role ? held.set(i, cells[i] || (held.get(i) ?? '')).get(i)! : []))
      .join(' ')
      .toLowerCase()
      .replace(/\s+/g, ' ');
  return rows.map((row) => {
    const timeIn = (index: number): Moment => {
      const moment = momentOf(row.cells[index] ?? '', inWorkbook);
      if (moment) return moment;
      throw refusal(
        `row ${row.number}`,
        `${quoted(row.cells[index] ?? '')} is not a time of day`,
        'Write it as 06:15.',
      );
    };
    const [day, direction] = [textOf('day', row.cells), textOf('direction', row.cells)];
    if (start < 0) {
      // Taking each quarter of an hour for a day would make the traffic look slight.
      const moment = day.includes(':') || /^\d{5}\./.test(day) ? timeIn(roles.indexOf('day')) : undefined;
      return { row, direction, start: 0, date: day || undefined, ...moment };
    }
    const moment = timeIn(start);
    return {
      row,
      direction,
      ...moment,
      date: moment.date ?? (day || undefined),
      end: end < 0 ? moment.end : timeIn(end).start,
    };
  });
}

/** The length that the rows state, or else the shortest step between their starts. */
function periodLength(timed: Timed[], hasTimes: boolean): Census['minutes'] {
  const starts = [...new Set(timed.map(({ start }) => start))].sort((a, b) => a - b);
  if (!hasTimes && starts.at(-1) === 0) return DAY;
  // A period may be written as ending a minute short: 06:00 to 06:14.
  const stated = ({ start, end }: Timed): number | undefined =>
    end === undefined ? undefined : Math.ceil(((end - start + DAY) % DAY) / 5) * 5;
  const length = stated(timed[0]!) ?? Math.min(...starts.slice(1).map((start, i) => start - starts[i]!));
  const minutes = LENGTHS.find((each) => each === length);
  const odd = timed.find(
    (each) =>
      !minutes || each.start % minutes !== 0 || each.start >= DAY || (stated(each) ?? minutes) !== minutes,
  );
  if (!odd && minutes) return minutes;
  throw refusal(
    `row ${odd!.row.number}`,
    'the periods are not all 5, 15, 30 or 60 minutes long, starting on the clock',
    'Give the start of each period, from 00:00 to 23:55, or leave out the times and give daily totals.',
  );
}

/** An empty count for each period, and which of them each row adds to. */
export function periodsOf(
  rows: Row[],
  roles: (Role | undefined)[],
  inWorkbook: boolean,
): { minutes: Census['minutes']; counts: Count[]; countOfRow: Count[] } {
  const timed = timedRows(rows, roles, inWorkbook);
  const minutes = periodLength(timed, roles.includes('start'));
  if (minutes === DAY && rows.length > 1 && !roles.includes('day'))
    throw refusal(
      undefined,
      'its rows have neither a time nor a date',
      'Add a Time column, or a Date column for daily totals.',
    );
  const days = new Map<string, number>();
  const latest = new Map<string, { day: number; start: number }>();
  const counts = new Map<string, Count>();
  const seen = new Map<string, number>();
  const countOfRow = timed.map(({ row, date, start, direction }) => {
    const last = latest.get(direction) ?? { day: 1, start: -1 };
    // With no dates, a day ends when the clock goes back.
    const day =
      date === undefined
        ? last.day + Number(start < last.start)
        : (days.get(date) ?? days.set(date, days.size + 1).size);
    latest.set(direction, { day, start });
    const period = `${day} ${start}`;
    const twin = seen.get(`${period} ${direction}`);
    if (twin)
      throw refusal(
        `row ${row.number}`,
        `it counts the same period as row ${twin}`,
        'Remove one, or add a Date or Direction column that tells them apart.',
      );
    if (day > MOST_DAYS)
      throw refusal(`row ${row.number}`, `the census runs for more than ${MOST_DAYS} days`, 'Shorten it.');
    seen.set(`${period} ${direction}`, row.number);
    return counts.get(period) ?? counts.set(period, { day, start }).get(period)!;
  });
  if (seen.size !== counts.size * latest.size)
    throw refusal(
      undefined,
      'some periods are not counted in every direction',
      'Add the missing rows, with 0 where nothing passed.',
    );
  return { minutes, counts: [...counts.values()], countOfRow };
}
