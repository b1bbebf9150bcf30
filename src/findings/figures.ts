import type { Finding } from './finding.ts';
import { formatApart, metres, millimetres, seconds, speed } from './format.ts';
import { within, type Limits } from './limits.ts';

function figure({ unit, measured = 0, min = 0, max = 0 }: Finding, value: number, apartFrom: Limits): string {
  if (unit === 'm/s') return `${speed(value, 'gb', apartFrom)} (${speed(value, 'ie', apartFrom)})`;
  if (unit === 's') return seconds(value, apartFrom);
  if (unit === 'm')
    return (Math.max(Math.abs(measured), min, max) < 1 ? millimetres : metres)(value, apartFrom);
  const number = formatApart(value, apartFrom, 1, unit === 'deg' ? 1 : 2);
  return unit === 'deg' ? `${number}°` : `${number} ${unit ?? ''}`.trim();
}

export const measuredText = (finding: Finding): string | undefined =>
  finding.measured === undefined ? undefined : figure(finding, finding.measured, finding);

export function limitText(finding: Finding): string | undefined {
  const { measured = NaN } = finding;
  const apartFrom = within(measured, finding) ? {} : { min: measured, max: measured };
  const [min, max] = [finding.min, finding.max].map((limit) =>
    limit === undefined ? undefined : figure(finding, limit, apartFrom),
  );
  if (min && max) return `${min} to ${max}`;
  return min ? `minimum ${min}` : max && `maximum ${max}`;
}
