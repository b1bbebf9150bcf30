import type { ReactNode } from 'react';
import { findingKey, type Finding } from '../../src/findings/finding.ts';
import { withoutFlags } from '../../src/survey/wording.ts';
import { FindingText, FindingWorking } from '../ui/Finding.tsx';

export function Findings({ findings }: { findings: readonly Finding[] }): ReactNode {
  return (
    <ul className="survey-findings">
      {findings.map((finding, i) => (
        <li key={`${findingKey(finding)}${i}`}>
          <FindingText finding={{ ...finding, cure: finding.cure && withoutFlags(finding.cure) }} />
          {(finding.working ?? finding.assumptions) && (
            <details>
              <summary>Working</summary>
              <FindingWorking finding={finding} />
            </details>
          )}
        </li>
      ))}
    </ul>
  );
}
