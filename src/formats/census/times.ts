import { plainCharacters } from '../table/numbers.ts';

export interface Moment {
  /** Whatever names the day in the same cell. */
  date?: string;
  /** Minutes after midnight. */
  start: number;
  end?: number;
}

const CLOCK = String.raw`(\d{1,2})(?:[:.h]?(\d\d)(?::00(?:\.0+)?)?)? ?(?:([ap])\.?m\.?)?`;
const TIMES = new RegExp(
  String.raw`^(?:(.*?\d.*?[-/. ].*?\d{2})[ t,]+)??${CLOCK}(?: ?(?:-|to) ?${CLOCK})?z?$`,
);

function minutesOf(hours: string, minutes = '0', half?: string): number {
  if (Number(minutes) > 59 || (half && Number(hours) > 12)) return NaN;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  return hour * 60 + Number(minutes);
}

/** A workbook keeps a date as days, and a time as a part of a day. */
function fromSerial(days: number): Moment {
  const minutes = Math.round(days * 1440);
  return { date: days >= 2 ? String(Math.floor(minutes / 1440)) : undefined, start: minutes % 1440 };
}

/** Reads `06:15`, `0615`, `6.15 pm`, `06:00-06:15` or `2026-03-02 06:15`. Undefined if it is no time of day. */
export function momentOf(cell: string, inWorkbook: boolean): Moment | undefined {
  const text = plainCharacters(cell.slice(0, 80)).toLowerCase().replace(/\s+/g, ' ');
  if ((inWorkbook && /^0?\.\d+(e-\d+)?$|^\d\.\d+e-\d+$/.test(text)) || /^\d{5}(\.\d+)?$/.test(text))
    return fromSerial(Number(text));
  const match = TIMES.exec(text);
  if (!match) return undefined;
  const start = minutesOf(match[2]!, match[3], match[4]);
  const end = match[5] === undefined ? undefined : minutesOf(match[5], match[6], match[7]);
  return start <= 1440 && (end ?? 0) <= 1440 ? { date: match[1], start, end } : undefined;
}
