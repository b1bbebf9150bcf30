import { Shovel, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { ringOf, signedArea } from '../../geometry/polygon/ring.ts';
import { findingKey, type Finding } from '../../src/findings/finding.ts';
import { formatNumber } from '../../src/findings/format.ts';
import type { Clearance } from '../../src/project/schema/sighting.ts';
import { whistleFix } from '../../src/rules/sighting/whistle-board.ts';
import { sightlinesFor, whatToClear } from '../../src/site/sight/sightlines.ts';
import { clearanceEdits } from '../../src/site/sight/to-clear.ts';
import type { Site } from '../../src/site/site.ts';
import { useAnalysis, useFocusedFinding } from '../state/analysis.ts';
import { edit } from '../state/document.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Section } from '../ui/Section.tsx';

const proposedBy = ({ fix }: Finding): Clearance[] =>
  (fix?.edits ?? []).filter(({ path }) => path[0] === 'clearances').map(({ value }) => value as Clearance);

function AreaTable({
  areas,
  onRemove,
}: {
  areas: readonly Clearance[];
  onRemove?: (index: number) => void;
}): ReactNode {
  return (
    <table className="table">
      <thead>
        <tr>
          <th>What</th>
          <th className="number">Area, m²</th>
          <th className="number">To level</th>
          {onRemove && <td />}
        </tr>
      </thead>
      <tbody>
        {areas.map(({ name = 'Clearance', outline, level }, i) => (
          <tr key={i}>
            <td>{name}</td>
            <td className="number">{formatNumber(Math.abs(signedArea(ringOf(outline))), 1)}</td>
            <td className="number">{level.toFixed(2)}</td>
            {onRemove && (
              <td className="remove">
                <IconButton icon={X} label={`Remove clearance ${i + 1}`} onClick={() => onRemove(i)} />
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Clearances({ site }: { site: Site }): ReactNode {
  const { findings, stale } = useAnalysis();
  const focused = useFocusedFinding();
  const curable = findings.filter((finding) => proposedBy(finding).length > 0);
  const shown =
    curable.find((finding) => focused && findingKey(finding) === findingKey(focused)) ?? curable[0];
  const applied = site.project.clearances ?? [];
  const whistles =
    findings.some(({ rule, status }) => rule === 'sighting-distance' && status === 'fail') &&
    whistleFix(site);
  const removeAll = (
    <Button onClick={() => edit('Remove clearances', [{ path: ['clearances'] }])}>Remove all</Button>
  );
  return (
    <>
      {(shown || whistles) && (
        <Section title="What to clear">
          {shown && <p className="muted">For one view ({sightlinesFor(site, shown)[0]?.name}):</p>}
          {shown && <AreaTable areas={proposedBy(shown)} />}
          {shown && (
            <Button
              variant="primary"
              icon={Shovel}
              disabled={stale}
              onClick={() => edit('Apply clearance', clearanceEdits(site, whatToClear(site)))}
            >
              {curable.length > 1
                ? `Apply the clearance for all ${curable.length} views`
                : 'Apply the clearance'}
            </Button>
          )}
          {whistles && <Button onClick={() => edit(whistles.label, whistles.edits)}>{whistles.label}</Button>}
        </Section>
      )}
      {applied.length > 0 && (
        <Section title="Clearances applied" actions={removeAll}>
          <AreaTable
            areas={applied}
            onRemove={(index) => edit('Remove clearance', [{ path: ['clearances', index] }])}
          />
        </Section>
      )}
    </>
  );
}
