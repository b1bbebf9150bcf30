import { useId, useState, type ReactNode } from 'react';
import { chainageOn, pathLength } from '../../geometry/sight/path.ts';
import type { Finding } from '../../src/findings/finding.ts';
import { capitalised, formatNumber } from '../../src/findings/format.ts';
import { sectionAlong } from '../../src/site/sight/section.ts';
import type { Sightline } from '../../src/site/sight/sightline.ts';
import { measuredOnSite } from '../../src/site/sight/train-views.ts';
import type { Site } from '../../src/site/site.ts';
import { useAnalysis } from '../state/analysis.ts';
import { edit, editOrThrow } from '../state/document.ts';
import { setCursor } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { NumberField, SelectField } from '../ui/fields.tsx';
import { FindingText } from '../ui/Finding.tsx';
import { SectionChart } from './SectionChart.tsx';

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

/** The line that shows the trouble best: through the middle of the first hidden stretch, or else the longest needed. */
function tellingDistance({ evidence = [], min, measured = 0 }: Finding, { path }: Sightline): number {
  const hidden = evidence.find((item) => item.kind === 'stretch' && item.state === 'hidden');
  if (hidden?.kind !== 'stretch') return Math.min(min ?? measured, pathLength(path));
  return (measured + Math.abs(path.alignment.project(hidden.points.at(-1)!).chainage - path.origin)) / 2;
}

/** A finding in words, and the section along any of its lines of sight. */
export function ViewDetail({
  site,
  finding,
  sightlines,
}: {
  site: Site;
  finding: Finding;
  sightlines: Sightline[];
}): ReactNode {
  const id = useId();
  const stale = useAnalysis((state) => state.stale);
  const [target, setTarget] = useState<string>();
  const [chosen, setChosen] = useState<number>();
  const judged =
    sightlines.find((each) => finding.message.includes(`: ${each.target} is in view`)) ?? sightlines[0]!;
  const sightline = sightlines.find((each) => each.target === target) ?? judged;
  const { path, route, required } = sightline;
  const along = chosen ?? tellingDistance(finding, sightline);
  const furthest = Math.min(pathLength(path), 1.5 * (required ?? finding.measured ?? 0));
  const slide = (distance: number): void => {
    setChosen(distance);
    setCursor({
      chainage: chainageOn(path, distance),
      track: site.tracks.find((track) => track === route)?.index,
    });
  };
  const { fix } = finding;
  return (
    <div className="detail">
      <FindingText finding={finding} />
      {fix && (
        <Button variant="primary" disabled={stale} onClick={() => edit(fix.label, fix.edits)}>
          {fix.label}
        </Button>
      )}
      {sightlines.length > 1 && (
        <SelectField
          label="Looking at"
          value={sightline.target}
          options={sightlines.map((each) => [each.target, capitalised(each.target)])}
          onChange={setTarget}
        />
      )}
      <SectionChart section={sectionAlong(sightline, along)} />
      <div className="slider">
        <label htmlFor={id}>{sightline.approaching ? 'Driver at' : 'Train at'}</label>
        <input
          id={id}
          type="range"
          min={0}
          max={furthest}
          step={0.1}
          value={along}
          onChange={(event) => slide(event.target.valueAsNumber)}
        />
        <span className="figures">{formatNumber(along, 1)} m</span>
      </div>
      {finding.rule === 'sighting-distance' && <MeasuredOnSite site={site} sightline={sightline} />}
    </div>
  );
}
