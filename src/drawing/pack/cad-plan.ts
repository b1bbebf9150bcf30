import { boxAround, type Box } from '../../../geometry/box.ts';
import { ringOf } from '../../../geometry/polygon/ring.ts';
import type { Point } from '../../../geometry/vector.ts';
import { evidencePoints } from '../../findings/evidence.ts';
import { stampOf } from '../../project/fingerprint.ts';
import { layoutOf } from '../../site/layout/layout.ts';
import { cornersOf } from '../paths.ts';
import { keyEvidence, type EvidenceFilter } from '../plan/evidence.ts';
import { planDrawing } from '../plan/plan.ts';
import type { Drawing, TextShape } from '../shapes.ts';
import { pixelAt } from '../sheet/paper.ts';
import type { Design } from './design.ts';
import { crossingPoints, groundOptions } from './ground-plan.ts';

/** Metres round the crossing that get sleepers and chainage. */
const DETAILED = 30;

/** Points whose box holds all that there is to draw. */
function sitePoints({ site, report }: Design): Point[] {
  const { obstacles = [], backdrop = [], notes = [], turningPaths = [] } = site.project;
  const lines = [
    ...obstacles.map(({ outline }) => outline),
    ...backdrop.flatMap((layer) => layer.lines),
    ...turningPaths.map(({ points }) => points),
  ];
  return [
    ...[site.road, ...site.tracks].flatMap(({ alignment }) => alignment.tessellate({ tolerance: 1 })),
    ...layoutOf(site).posts.map(({ at }) => at),
    ...report.findings.flatMap(({ evidence = [] }) => evidence.flatMap(evidencePoints)),
    ...lines.flatMap((line) => cornersOf(boxAround(ringOf(line)))),
    ...notes,
  ];
}

/** The whole site as one drawing, lettered for plotting at 1:100; and the part of it to look at first. */
export function cadPlan(design: Design): [Drawing, crossing: Box] {
  const { site, report } = design;
  const near = crossingPoints(site);
  const [crossing, unitsPerPixel] = [boxAround(near, 6), pixelAt(100)];
  const options = groundOptions(design);
  const evidence: EvidenceFilter = (finding, part) =>
    options.evidence!(finding, part) || (['view', 'zone'].includes(part.kind) && keyEvidence(finding, part));
  const view = { box: boxAround(sitePoints(design), 20), unitsPerPixel };
  const content = { draft: site.project, site, findings: report.findings };
  const drawing = planDrawing(content, view, {
    ...options,
    evidence,
    furniture: false,
    detail: boxAround(near, DETAILED),
  });
  const { credit, approximate } = site.project.source ?? {};
  const lines = [
    report.name,
    stampOf(design.fingerprint),
    approximate && 'The geometry is approximate.',
    credit,
  ];
  const title = lines
    .filter((text) => typeof text === 'string')
    .map((text, i): TextShape => {
      const at = { x: crossing.minX, y: crossing.minY - 20 * i * unitsPerPixel };
      return { kind: 'text', layer: 'title', at, text, size: i === 0 ? 18 : 11 };
    });
  return [{ ...drawing, shapes: [...drawing.shapes, ...title] }, crossing];
}
