import type { ReactNode } from 'react';
import type { Finding } from '../../src/findings/finding.ts';
import type { Sightline } from '../../src/site/sight/sightline.ts';
import { measuredOnSite } from '../../src/site/sight/train-views.ts';
import type { Site } from '../../src/site/site.ts';
import { useAnalysis } from '../state/analysis.ts';
import { edit, editOrThrow } from '../state/document.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { NumberField } from '../ui/fields.tsx';
import { FindingText } from '../ui/Finding.tsx';

function MeasuredOnSite({ site, sightline }: { site: Site; sightline: Sightline }): ReactNode {
  const { side, track, from } = sightline.key;
  const set = (distance?: number): void => {
    const others = (site.project.sighting?.measured ?? []).filter(
      (each) => each.side !== side || each.track !== track || each.from !== from,
    );
    const all = distance === undefined ? others : [...others, { side, track, from, distance }];
    editOrThrow('Change measured view', [
      { path: ['sighting', 'measured'], value: all.length > 0 ? all : undefined },
    ]);
  };
  return (
    <NumberField
      label="Measured on site"
      placeholder="not measured"
      min={0}
      value={measuredOnSite(site, sightline)}
      onCommit={set}
      onClear={() => set()}
    />
  );
}

/** A finding in words. The section along its line of sight is shown under the plan. */
export function ViewDetail({
  site,
  finding,
  sightline,
}: {
  site: Site;
  finding: Finding;
  sightline: Sightline;
}): ReactNode {
  const stale = useAnalysis((state) => state.stale);
  const showSection = useWorkspace((state) => state.showSection);
  const { fix } = finding;
  return (
    <div className="detail">
      <FindingText finding={finding} />
      {fix && (
        <Button variant="primary" disabled={stale} onClick={() => edit(fix.label, fix.edits)}>
          {fix.label}
        </Button>
      )}
      {!showSection && (
        <Button onClick={() => useWorkspace.setState({ showSection: true })}>
          Show the section along it
        </Button>
      )}
      {finding.rule === 'sighting-distance' && <MeasuredOnSite site={site} sightline={sightline} />}
    </div>
  );
}
