import { evidencePoints } from '../../findings/evidence.ts';
import type { Finding } from '../../findings/finding.ts';
import { capitalised } from '../../findings/format.ts';
import { SIDES } from '../../project/terms.ts';
import { sideName } from '../../site/names.ts';
import { STRETCHES } from '../plan/evidence.ts';
import type { Sheet } from '../shapes.ts';
import { extentOf, turnToLevel } from '../sheet/fit.ts';
import { findingsOf, type Design } from './design.ts';
import { findingNote } from './findings.ts';
import { lineEntry, swatchEntry, type LegendEntry } from './legend.ts';
import { planSheet, type PlanWindow } from './plan-sheet.ts';

/** The rules about views, the title of each one's sheet, and what runs across it. */
const VIEWS = [
  ['sighting-distance', 'Sighting plan', 'track'],
  ['viewing-zone', 'Viewing zones', 'track'],
  ['signal-visibility', 'Visibility of the road signals', 'road'],
  ['driver-view', 'The train driver’s view', 'track'],
] as const;

function legendOf(findings: readonly Finding[]): LegendEntry[] {
  const evidence = findings.flatMap((finding) => finding.evidence ?? []);
  const has = (word: string): boolean =>
    evidence.some((part) => ('purpose' in part ? part.purpose : 'state' in part && part.state) === word);
  return [
    lineEntry('Sight line, long enough', { stroke: 'accent' }),
    lineEntry('Sight line to where the view ends', { stroke: 'fail', weight: 1.4 }),
    lineEntry('View required but not had', { stroke: 'fail', dash: [5, 4] }),
    ...(has('view') ? [swatchEntry('Ground to keep clear', { fill: 'accent', opacity: 0.15 })] : []),
    ...(has('clear') ? [swatchEntry('What to clear', { fill: 'review', opacity: 0.35 })] : []),
    ...(has('visible') ? [lineEntry('In view', STRETCHES.visible)] : []),
    ...(has('hidden') ? [lineEntry('Hidden', STRETCHES.hidden)] : []),
    ...(has('unknown') ? [lineEntry('Over unknown ground', STRETCHES.unknown)] : []),
    swatchEntry('Building, wall or fence', { fill: 'building', stroke: 'muted' }),
    swatchEntry('Hedge or tree', { fill: 'foliage', stroke: 'muted' }),
  ];
}

function viewWindow(
  { site }: Design,
  findings: Finding[],
  across: 'road' | 'track',
  caption?: string,
): PlanWindow {
  const track = site.tracks[0]!;
  const { heading } =
    across === 'road'
      ? site.road.alignment.poseAt(track.roadChainage)
      : track.alignment.poseAt(track.chainage);
  const points = findings
    .flatMap((finding) => finding.evidence ?? [])
    .flatMap((evidence) => (evidence.kind === 'stretch' ? [] : evidencePoints(evidence)));
  const extent = extentOf([site.origin, ...points], turnToLevel(heading));
  return { caption, extent, findings, options: { evidence: () => true, namer: () => undefined } };
}

/** A sheet for each kind of view that the crossing needs, with a window for each side of the railway. */
export function sightingPlans(design: Design): Sheet[] {
  return VIEWS.flatMap(([rule, title, across]) => {
    const findings = findingsOf(design, rule);
    if (!findings.some(({ evidence }) => evidence?.some(({ kind }) => kind === 'view' || kind === 'zone')))
      return [];
    const sided = SIDES.map((side) => {
      const caption = `${capitalised(sideName(design.site, side))} side`;
      return viewWindow(
        design,
        findings.filter((finding) => finding.side === side),
        across,
        caption,
      );
    });
    const windows = findings.every(({ side }) => side) ? sided : [viewWindow(design, findings, across)];
    // What a passing view was tested against can wait for the list of findings.
    const notes = findings.map((finding) =>
      findingNote(
        finding.status === 'pass'
          ? { ...finding, message: finding.message.replace(/ Tested against .*/, '') }
          : finding,
      ),
    );
    return planSheet(design, {
      title,
      windows,
      scales: [200, 200],
      papers: 1,
      legend: legendOf(findings),
      notes,
    });
  });
}
