import type { ReactNode } from 'react';
import { formatNumber } from '../../src/findings/format.ts';

/** A name and its value; or, where that is not known, what it needs. */
export type Figure = [name: string, value: number | string | undefined, needs?: string];

export function Figures({ label, figures }: { label: string; figures: Figure[] }): ReactNode {
  return (
    <table className="table traffic-figures" aria-label={label}>
      <tbody>
        {figures.map(([name, value, needs = 'not counted']) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td className={value === undefined ? 'number muted' : 'number'}>
              {typeof value === 'number' ? formatNumber(value, 1) : (value ?? needs)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
