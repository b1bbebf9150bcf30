import type { ReactNode } from 'react';
import { measuredText } from '../../src/findings/figures.ts';
import { findingKey, type Finding } from '../../src/findings/finding.ts';
import { focusFinding } from '../state/workspace.ts';
import { StatusBadge } from '../ui/Status.tsx';
import { worstOf } from './worst.ts';

/** Each with its rules, the chief one first. */
const MEASUREMENTS: Record<string, readonly string[]> = {
  Skew: ['skew'],
  'Barrier tip clearance': [
    'half-barrier-tip',
    'half-barrier-exit',
    'barrier-line-to-rail',
    'full-barrier-cover',
  ],
  'Viewing zones': ['viewing-zone'],
  Sighting: ['sighting-distance', 'signal-visibility', 'driver-view'],
  Hog: ['hog-design', 'hog-order', 'hog-maintenance'],
};

/** The five main measurements at a glance, each by its worst finding. */
export function Measurements({ findings }: { findings: readonly Finding[] }): ReactNode {
  return (
    <div className="measurements" role="group" aria-label="Main measurements">
      {Object.entries(MEASUREMENTS).map(([name, rules]) => {
        const worst = worstOf(findings, rules);
        return (
          <button
            key={name}
            type="button"
            disabled={!worst}
            title={worst?.message}
            onClick={() => focusFinding(findingKey(worst!))}
          >
            <span>{name}</span>
            <strong>{worst && measuredText(worst)}</strong>
            {worst ? <StatusBadge status={worst.status} /> : <span className="absent">Not this type</span>}
          </button>
        );
      })}
    </div>
  );
}
