import './sighting.css';
import { X } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { chainageOn, pathLength } from '../../geometry/sight/path.ts';
import type { Finding } from '../../src/findings/finding.ts';
import { capitalised, formatNumber } from '../../src/findings/format.ts';
import { sectionAlong } from '../../src/site/sight/section.ts';
import type { Sightline } from '../../src/site/sight/sightline.ts';
import type { Site } from '../../src/site/site.ts';
import { focusFinding, setCursor } from '../state/workspace.ts';
import { IconButton } from '../ui/Button.tsx';
import { SelectField } from '../ui/fields.tsx';
import { SectionChart } from './SectionChart.tsx';

/** The line that shows the trouble best: through the middle of the first hidden stretch, or else the longest needed. */
function tellingDistance({ evidence = [], min, measured = 0 }: Finding, { path }: Sightline): number {
  const hidden = evidence.find((item) => item.kind === 'stretch' && item.state === 'hidden');
  if (hidden?.kind !== 'stretch') return Math.min(min ?? measured, pathLength(path));
  return (measured + Math.abs(path.alignment.project(hidden.points.at(-1)!).chainage - path.origin)) / 2;
}

interface Props {
  site: Site;
  finding: Finding;
  sightlines: Sightline[];
}

/** The section along any of a finding's lines of sight. It takes the place of the long section. */
export default function LineOfSight({ site, finding, sightlines }: Props): ReactNode {
  const id = useId();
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
  return (
    <section className="line-of-sight" aria-label="Line of sight">
      <header>
        <h2>{capitalised(sightline.name)}</h2>
        {sightlines.length > 1 && (
          <SelectField
            label="Looking at"
            layout="bare"
            value={sightline.target}
            options={sightlines.map((each) => [each.target, capitalised(each.target)])}
            onChange={setTarget}
          />
        )}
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
          <span>{formatNumber(along, 1)} m</span>
        </div>
        <IconButton icon={X} label="Back to the long section" onClick={() => focusFinding()} />
      </header>
      <SectionChart section={sectionAlong(sightline, along)} />
    </section>
  );
}
