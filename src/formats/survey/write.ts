import { needsAttention, STATUS_WORDS } from '../../findings/finding.ts';
import { CATEGORIES } from '../../standards/hog.ts';
import { worstLine, type BatchEntry } from '../../survey/batch.ts';
import type { Reprofiled } from '../../survey/reprofile/reprofile.ts';
import { writeCsv, type Cell } from '../table/write-csv.ts';

/** Three decimals, and up to six if the value has them. */
export const figures = (value: number): string =>
  (Math.round(value * 1e6) / 1e6 + 0).toFixed(6).replace(/0{1,3}$/, '');

/** New levels, which read back as a survey. Several lines go one below another. Metres. */
export function writeReprofile(lines: readonly Reprofiled[]): string {
  const several = lines.length > 1;
  const rows = lines.flatMap(({ line, before }) =>
    Array.from(line.chainages, (chainage, i): Cell[] => {
      const change = line.levels[i]! - before.levels[i]!;
      const numbers = [chainage, line.levels[i]!, Math.max(0, -change), Math.max(0, change)].map(figures);
      return [...numbers, line.rails?.includes(chainage) ? 'Rail' : '', ...(several ? [line.name] : [])];
    }),
  );
  return writeCsv([['Chainage', 'Level', 'Cut', 'Fill', 'Code', ...(several ? ['Line'] : [])], ...rows]);
}

/** One row for each survey, in the order given. */
export function writeBatch(entries: readonly BatchEntry[]): string {
  const inMillimetres = (value: number | null): string => (value === null ? '' : (value * 1000).toFixed(3));
  const rows = entries.map(({ file, report, error }): Cell[] => {
    if (!report) return [file, 'Not read', ...Array<string>(10).fill(''), error];
    const worst = worstLine(report);
    const reasons = report.findings.filter(needsAttention);
    return [
      file,
      STATUS_WORDS[report.verdict],
      report.result,
      CATEGORIES[report.category].name,
      report.wheelbase,
      inMillimetres(report.hog),
      report.limit * 1000,
      worst?.name,
      worst?.at?.toFixed(3),
      report.safeWheelbase,
      report.lowerCategory && CATEGORIES[report.lowerCategory].name,
      report.riskLevel,
      reasons.map(({ message }) => message).join(' '),
    ];
  });
  const header =
    'File,Verdict,Result,Category,Wheelbase (m),Hog (mm),Limit (mm),Line,Chainage (m),Safe wheelbase (m),Lower category that passes,Risk level,Reasons';
  // The mark tells Excel that names are in UTF-8.
  return `\ufeff${writeCsv([header.split(','), ...rows])}`;
}
