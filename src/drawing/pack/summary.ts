import { needsAttention, STATUS_WORDS, STATUSES, worstFirst, type Verdict } from '../../findings/finding.ts';
import { counted, degrees, metres, speed } from '../../findings/format.ts';
import { statedChainage } from '../../project/alignments.ts';
import { stampOf } from '../../project/fingerprint.ts';
import { terrainFiles } from '../../project/terrain-files.ts';
import type { Site, Track } from '../../site/site.ts';
import { trafficOf } from '../../site/traffic/traffic.ts';
import { STANDARD_NAMES } from '../../standards/editions.ts';
import { formatMileage } from '../mileage.ts';
import { factsTable, heading, paragraph, table, type Block, type Chapter } from '../sheet/chapter.ts';
import { findingsOf, type Design } from './design.ts';
import { BRIEF_HEAD, briefRow } from './findings.ts';

const MEANINGS: Record<Verdict, string> = {
  fail: 'At least one measurement is outside its limit.',
  incomplete: 'Nothing that was measured fails, but data is missing, so the crossing is not shown to pass.',
  review: 'Nothing that was measured fails, but some findings need an engineer’s judgement.',
  pass: 'Everything that was measured is within its limit.',
};

function verdictBlock({ report }: Design): Block {
  const counts = STATUSES.map((status) => {
    const count = report.findings.filter((finding) => finding.status === status).length;
    return `${count} ${STATUS_WORDS[status].toLowerCase()}`;
  });
  const open = report.checklist.filter(({ answer }) => !answer).length;
  const unchecked = `Not checked: ${counted(open, 'requirement')} that geometry cannot settle, listed at the end.`;
  const detail = `${MEANINGS[report.verdict]}\nFindings: ${counts.join(', ')}.\n${unchecked}\n${report.disclaimer}`;
  return {
    kind: 'verdict',
    status: report.verdict,
    text: `Verdict: ${STATUS_WORDS[report.verdict]}`,
    detail,
  };
}

/** Where a chainage is on the railway, as its staff would say it. Undefined where the track has no mileage. */
export function mileageAt({ standard }: Site, { spec }: Track, chainage: number): string | undefined {
  if (spec.mileage === undefined) return undefined;
  return formatMileage(
    spec.mileage + statedChainage(spec.alignment, chainage),
    standard === 'gb' ? 'chains' : 'yards',
  );
}

const listed = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(', ');

function siteFacts(design: Design): Block {
  const { site } = design;
  const { road, standard, project } = site;
  const [{ submission = {} }, traffic] = [project, trafficOf(site)];
  const footways = [road.footways.left, road.footways.right].filter((width) => width > 0);
  const [length] = findingsOf(design, 'crossing-length');
  const tracks = site.tracks.map((track) => ({
    text: `${track.name}: ${listed(
      track.speed === undefined ? 'speed not given' : speed(track.speed, standard),
      `skew ${degrees(track.skew)}`,
      mileageAt(site, track, track.chainage),
    )}`,
  }));
  return factsTable(
    [
      ['Type', `${site.traits.name} (${site.traits.short}), ${STANDARD_NAMES[standard]}`],
      [
        'Position',
        `E ${site.origin.x.toFixed(1)}, N ${site.origin.y.toFixed(1)} on ${project.crs ?? 'a local grid'}`,
      ],
      [
        site.traits.way === 'path' ? 'Path' : 'Road',
        listed(
          road.spec.name,
          road.width === undefined ? 'width not given' : `${metres(road.width)} wide`,
          footways.length > 0 && `footway ${footways.map((width) => metres(width)).join(' and ')}`,
          road.speed !== undefined && `85th percentile speed ${speed(road.speed, standard)}`,
        ),
      ],
      ['Railway', tracks],
      [
        'Daily traffic',
        listed(
          traffic.vehiclesPerDay !== undefined && `${Math.round(traffic.vehiclesPerDay)} vehicles`,
          traffic.pedestriansPerDay !== undefined && `${Math.round(traffic.pedestriansPerDay)} pedestrians`,
          traffic.trainsPerDay !== undefined && `${Math.round(traffic.trainsPerDay)} trains`,
        ),
      ],
      ['Crossing length', length?.measured === undefined ? undefined : metres(length.measured)],
      [
        'Reference',
        listed(
          submission.reference,
          submission.revision && `revision ${submission.revision}`,
          submission.date,
        ),
      ],
      ['Prepared by', submission.preparedBy],
      ['Checked by', submission.checkedBy],
      ['Made with', stampOf(design.fingerprint)],
    ],
    0.2,
  );
}

function sourceBlocks({ project }: Site): Block[] {
  const { source = {}, obstacles = [] } = project;
  const facts = factsTable(
    [
      [
        'Geometry',
        listed(
          source.file && `from ${source.file}`,
          source.approximate && 'approximate: survey it before building',
        ),
      ],
      ['Credit', source.credit],
      ['Assumed on import', source.assumed?.join('\n')],
      ['Terrain', terrainFiles(project).join(', ') || 'None: the ground is taken to hide nothing'],
      ['Obstacles drawn', String(obstacles.length)],
    ],
    0.2,
  );
  return [heading('Data'), facts];
}

/** `contents` gives each title its sheet number. */
export function summaryChapter(design: Design, contents: readonly [string, number][] = []): Chapter {
  const { site, report } = design;
  const troubled = report.findings.filter(needsAttention).sort(worstFirst);
  const accepted = report.findings.filter((finding) => finding.accepted);
  const { description } = site.project.submission ?? {};
  const section = (title: string, count: number, block: Block): Block[] =>
    count > 0 ? [heading(title), block] : [];
  const assumptions = report.assumptions.map(({ label, value }) => [label, value] as const);
  return {
    title: report.name,
    blocks: [
      verdictBlock(design),
      ...(description ? [paragraph(description)] : []),
      siteFacts(design),
      ...section(
        'Contents',
        contents.length,
        table(
          { Title: 88, '#Sheet': 12 },
          contents.map(([title, sheet]) => [title, String(sheet)]),
        ),
      ),
      ...section('What needs attention', troubled.length, table(BRIEF_HEAD, troubled.map(briefRow))),
      ...section('Accepted findings', accepted.length, table(BRIEF_HEAD, accepted.map(briefRow))),
      heading('Editions checked against'),
      paragraph(report.editions.join('\n')),
      ...section('Assumptions', assumptions.length, factsTable(assumptions, 0.5)),
      ...sourceBlocks(site),
    ],
  };
}
