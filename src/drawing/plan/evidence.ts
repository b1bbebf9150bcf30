import { boxAround, boxCentre } from '../../../geometry/box.ts';
import { advance, distance, headingOf, type Point } from '../../../geometry/vector.ts';
import {
  evidencePoints,
  type ChordEvidence,
  type Evidence,
  type StretchEvidence,
  type ViewEvidence,
  type ZoneEvidence,
} from '../../findings/evidence.ts';
import {
  needsAttention,
  findingKey,
  STATUS_WORDS,
  worstFirst,
  type Finding,
} from '../../findings/finding.ts';
import type { Style } from '../shapes.ts';
import { drawAngle, drawDimension, placesAlong, type Caption } from './dimensions.ts';
import type { Patch } from './labels.ts';
import { RANK, type Pen } from './pen.ts';

/** Chooses the evidence to draw, besides all that of a focused finding. */
export type EvidenceFilter = (finding: Finding, evidence: Evidence) => boolean;

const KEY_RULES = new Set([
  'skew',
  'crossing-length',
  'half-barrier-tip',
  'traverse-distance',
  'sighting-distance',
  'viewing-zone',
]);

/** What a bare figure measures, where the plan does not make that plain. */
const MEASURES: Record<string, string> = {
  skew: 'Skew',
  'crossing-length': 'Length',
  'half-barrier-tip': 'Tip',
  'half-barrier-exit': 'Exit',
  'barrier-line-to-rail': 'Barrier line',
};

/** What fails, and the few measurements that describe a crossing. Detail waits until a finding is focused. */
export const keyEvidence: EvidenceFilter = ({ rule, status }, evidence) => {
  if (evidence.kind === 'stretch' && evidence.state !== 'measured') return false;
  if (evidence.kind === 'zone' && evidence.purpose === 'clear') return false;
  // Sixteen sight lines would bury an open crossing, and its zones say as much.
  if (rule === 'viewing-zone' && status === 'pass') return evidence.kind === 'zone';
  return status === 'fail' || KEY_RULES.has(rule);
};

/** Pixels. */
const OUT_FROM_EYE = 120;

function drawView(pen: Pen, { eye, reached, required, blocker }: ViewEvidence, caption: Caption): void {
  const { ink } = caption;
  const short = ink !== 'accent';
  // A view that is long enough is drawn as far as it needs to be.
  const end = short ? reached : (required ?? reached);
  const weight = caption.bold ? 1.4 : 0.9;
  pen.line('sight-lines', [eye, end], { stroke: ink, weight });
  pen.avoid(eye, end, 2);
  pen.circle('sight-lines', eye, 3 * pen.pixel, { fill: 'paper', stroke: ink, weight: 1.4 });
  pen.circle('sight-lines', end, 2.5 * pen.pixel, { fill: ink });
  const beside = placesAlong(pen, eye, end, [0.75, 0.55, 0.88, 0.35]);
  // Views each way share an eye, so a label is tied to a point of its own line.
  const out = advance(eye, headingOf(eye, end), Math.min(OUT_FROM_EYE * pen.pixel, distance(eye, end)));
  const around = (short ? [end, blocker?.at ?? out, out] : [end]).find((point) => pen.sees([point]));
  pen.write({
    ...caption,
    layer: 'sight-lines',
    beside,
    around,
    towards: headingOf(eye, end),
    routes: 'avoid',
  });
  if (!short) return;
  if (required) {
    pen.line('sight-lines', [eye, required], { stroke: ink, weight: 0.8, dash: [5, 4] });
    pen.avoid(eye, required, 2);
    pen.circle('sight-lines', required, 3 * pen.pixel, { stroke: ink });
  }
  if (!blocker) return;
  pen.avoid(blocker.at, blocker.at, 16);
  for (const heading of [Math.PI / 4, -Math.PI / 4]) {
    const stroke = [-6, 6].map((reach) => advance(blocker.at, pen.across + heading, reach * pen.pixel));
    pen.line('sight-lines', stroke, { stroke: ink, weight: 2 });
  }
  if (caption.rank < RANK.focus) return;
  pen.write({
    layer: 'sight-lines',
    text: `Hidden by ${blocker.name}`,
    rank: RANK.fault,
    ink,
    around: blocker.at,
    routes: 'avoid',
  });
}

function drawZone(pen: Pen, { outline, purpose }: ZoneEvidence, caption: Caption): void {
  const ink = purpose === 'clear' ? 'review' : caption.ink;
  const opacity = purpose === 'clear' ? 0.35 : caption.rank === RANK.focus ? 0.16 : 0.07;
  pen.outline('zones', outline, { fill: ink, opacity });
  pen.outline('zones', outline, { stroke: ink, weight: 0.6, opacity: purpose === 'clear' ? 1 : 0.5 });
  if (outline.length === 0 || !caption.text) return;
  const around = boxCentre(boxAround(outline));
  pen.avoid(around, around, 14);
  pen.write({
    ...caption,
    ink,
    layer: 'zones',
    rank: RANK.note,
    size: 10,
    bold: false,
    around,
    routes: 'avoid',
  });
}

export const STRETCHES: Record<StretchEvidence['state'], Style> = {
  visible: { stroke: 'pass', weight: 5, opacity: 0.6 },
  hidden: { stroke: 'fail', weight: 5, opacity: 0.7, dash: [7, 4] },
  unknown: { stroke: 'incomplete', weight: 5, opacity: 0.7, dash: [2, 4] },
  measured: { weight: 4, opacity: 0.45 },
};

function drawStretch(pen: Pen, { points, state }: StretchEvidence, caption: Caption): void {
  const style = { stroke: caption.ink, ...STRETCHES[state] };
  const layer = state === 'measured' ? 'dimensions' : 'sight-lines';
  pen.line(layer, points, style);
  const seen = points.filter((point) => pen.sees([point]));
  const beside =
    points.length === 2 ? placesAlong(pen, points[0]!, points[1]!, [0.5, 0.25, 0.75]) : undefined;
  pen.write({ ...caption, ink: style.stroke, layer, beside, around: seen[seen.length >> 1] });
}

function drawChord(pen: Pen, { rear, front, crest }: ChordEvidence, caption: Caption): void {
  const { ink } = caption;
  pen.line('dimensions', [rear, front], { stroke: ink, weight: 2 });
  for (const wheel of [rear, front])
    pen.circle('dimensions', wheel, 4 * pen.pixel, { fill: 'paper', stroke: ink, weight: 2 });
  const peak = [0, 1, 2].map((i) =>
    advance(crest, pen.across + Math.PI / 2 + (i * 2 * Math.PI) / 3, 6 * pen.pixel),
  );
  pen.outline('dimensions', peak, { fill: ink });
  pen.write({ ...caption, layer: 'dimensions', around: crest });
}

function drawPoint(pen: Pen, at: Point, caption: Caption): void {
  pen.circle('dimensions', at, 6 * pen.pixel, { stroke: caption.ink, weight: 1.5 });
  pen.write({ ...caption, layer: 'dimensions', around: at });
}

function drawOne(pen: Pen, evidence: Evidence, caption: Caption, lanes: Patch[]): void {
  switch (evidence.kind) {
    case 'dimension':
      return drawDimension(pen, evidence.from, evidence.to, caption, lanes);
    case 'angle':
      return drawAngle(pen, evidence, caption);
    case 'view':
      return drawView(pen, evidence, caption);
    case 'zone':
      return drawZone(pen, evidence, caption);
    case 'stretch':
      return evidence.state === 'measured' && evidence.label && evidence.points.length === 2
        ? drawDimension(pen, evidence.points[0]!, evidence.points[1]!, caption, lanes)
        : drawStretch(pen, evidence, caption);
    case 'chord':
      return drawChord(pen, evidence, caption);
    case 'point':
      return drawPoint(pen, evidence.at, caption);
  }
}

/** Metres in a pixel, beyond which the crossing is too small to carry its lesser dimensions. */
const DETAIL_SCALE = 0.12;

function tooSmall(pen: Pen, points: readonly Point[]): boolean {
  const { minX, minY, maxX, maxY } = boxAround(points);
  return pen.pixel > DETAIL_SCALE && distance({ x: minX, y: minY }, { x: maxX, y: maxY }) < 45 * pen.pixel;
}

function captionOf(finding: Finding, index: number, focused: boolean, named: boolean): Caption {
  const { status } = finding;
  const evidence = finding.evidence![index]!;
  const troubled = needsAttention({ status });
  const far = evidence.kind === 'view' || evidence.kind === 'zone';
  const row = evidence.kind === 'view' && finding.x !== undefined && `${finding.x} m back:`;
  const measure = row || (/^[-\d]/.test(evidence.label ?? '') && MEASURES[finding.rule]);
  const words = [
    troubled && named ? STATUS_WORDS[status] : '',
    measure ? `${measure} ${evidence.label}` : evidence.label,
  ];
  return {
    text: words.filter(Boolean).join(' · '),
    ink: troubled ? status : focused || far ? 'accent' : 'ink',
    rank: focused ? RANK.focus : troubled ? RANK.fault : RANK.dimension,
    bold: focused || status === 'fail',
    source: { finding: findingKey(finding), evidence: index },
  };
}

/** `lanes` are lines that dimensions step aside from. */
export function drawEvidence(
  pen: Pen,
  findings: readonly Finding[],
  { focus, shown, lanes }: { focus?: string; shown: EvidenceFilter; lanes: Patch[] },
): void {
  const isFocus = (finding: Finding): number => Number(findingKey(finding) === focus);
  const drawn = new Set<string>();
  for (const finding of findings.toSorted((a, b) => isFocus(b) - isFocus(a) || worstFirst(a, b))) {
    const focused = isFocus(finding) === 1;
    const list = finding.evidence ?? [];
    // The status is written once for each finding: on its first label.
    const first = Math.max(
      0,
      list.findIndex((evidence) => evidence.label && (focused || shown(finding, evidence))),
    );
    list.forEach((evidence, index) => {
      if (!focused && !shown(finding, evidence)) return;
      const points = evidencePoints(evidence).concat(evidence.kind === 'view' ? [evidence.reached] : []);
      if (!pen.sees(points, 80 * pen.pixel)) return;
      // Two rules may rest on one measurement, and parallel tracks share a skew.
      const place = evidence.kind === 'angle' ? '' : Object.values(boxAround(points)).join();
      const key = `${evidence.kind}|${evidence.label}|${place}`;
      if (drawn.has(key)) return;
      drawn.add(key);
      const caption = captionOf(finding, index, focused, index === first);
      if (focused || !tooSmall(pen, points)) drawOne(pen, evidence, caption, lanes);
      else if (finding.status === 'fail' && index === first) drawPoint(pen, points[0]!, caption);
    });
  }
}
