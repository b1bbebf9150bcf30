import { useMemo, useState, type ReactNode } from 'react';
import { formatNumber } from '../../src/findings/format.ts';
import { figures } from '../../src/formats/survey/write.ts';
import type { Reprofiled } from '../../src/survey/reprofile/reprofile.ts';
import { PAGE, Pager, pageWithin } from './Pager.tsx';

/** The points that change, with the rails and the unchanged point at each end of the work. */
function pointsToSet({ line, before }: Reprofiled): number[] {
  const changes = (i: number): boolean => line.levels[i] !== before.levels[i];
  const points: number[] = [];
  line.chainages.forEach((chainage, i) => {
    if (changes(i - 1) || changes(i) || changes(i + 1) || line.rails?.includes(chainage)) points.push(i);
  });
  return points;
}

export function SettingOut({ reprofiled }: { reprofiled: Reprofiled }): ReactNode {
  const { line, before } = reprofiled;
  const points = useMemo(() => pointsToSet(reprofiled), [reprofiled]);
  const [asked, setPage] = useState(0);
  const page = pageWithin(asked, points.length);
  const work = (i: number): string => {
    const change = (line.levels[i]! - before.levels[i]!) * 1000;
    if (change !== 0) return `${change > 0 ? 'Fill' : 'Cut'} ${formatNumber(Math.abs(change), 3)}`;
    return line.rails?.includes(line.chainages[i]!) ? 'Rail' : '–';
  };
  return (
    <>
      <table className="table" aria-label={`Setting out for ${line.name}`}>
        <thead>
          <tr>
            {['Chainage', 'Old level', 'New level', 'Work (mm)'].map((title) => (
              <th key={title} className="number">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {points.slice(page * PAGE, (page + 1) * PAGE).map((i) => (
            <tr key={i}>
              {[
                line.chainages[i]!.toFixed(3),
                figures(before.levels[i]!),
                figures(line.levels[i]!),
                work(i),
              ].map((cell, column) => (
                <td key={column} className="number">
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Pager count={points.length} page={page} onPage={setPage} />
    </>
  );
}
