import { cadPlan } from '../../drawing/pack/cad-plan.ts';
import type { Design } from '../../drawing/pack/design.ts';
import { groundPlan } from '../../drawing/pack/ground-plan.ts';
import { packParts, packSheets } from '../../drawing/pack/pack.ts';
import { particularsOf, provenanceOf } from '../../drawing/pack/particulars.ts';
import { scheduleRows } from '../../drawing/pack/schedule.ts';
import type { Comparison } from '../../drawing/revision/comparison.ts';
import { comparisonParts } from '../../drawing/revision/report.ts';
import type { Sheet } from '../../drawing/shapes.ts';
import { sheetsOf } from '../../drawing/sheet/flow.ts';
import { numbered } from '../../drawing/sheet/paper.ts';
import { fingerprintOf, stampOf } from '../../project/fingerprint.ts';
import { checkSite } from '../../rules/check.ts';
import type { Site } from '../../site/site.ts';
import type { Attachments, Progress } from '../file.ts';
import { writeReviewPage } from '../review/write.ts';
import { paintSvg } from '../svg/paint.ts';
import { writeCsv } from '../table/write-csv.ts';
import type { ComparisonFormat, ExportFormat } from './formats.ts';

export interface ExportOptions {
  /** The project's terrain and pictures, by the names that it uses. */
  files?: Attachments;
  progress?: Progress;
}

type Written = string | Uint8Array;

/** A site, checked and fingerprinted. */
export const designOf = (site: Site, files?: Attachments): Design => ({
  site,
  report: checkSite(site),
  fingerprint: fingerprintOf(site.project, files),
});

const stamped = ({ report, fingerprint }: Design, sheets: readonly Sheet[]): Sheet[] =>
  numbered(sheets, report.name, stampOf(fingerprint));

async function pdfOf(design: Design, sheets: readonly Sheet[], progress?: Progress): Promise<Uint8Array> {
  const { writePdf } = await import('../pdf/write.ts');
  return writePdf(stamped(design, sheets), {
    title: design.report.name,
    subject: stampOf(design.fingerprint),
    progress,
  });
}

const svgOf = (design: Design, sheet: Sheet): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${paintSvg(stamped(design, [sheet])[0]!, {
    title: `${design.report.name}: ${sheet.title}`,
    description: stampOf(design.fingerprint),
  })}\n`;

const pageOf = (
  { site, report, fingerprint }: Design,
  parts: ReturnType<typeof packParts>,
  files: Attachments = {},
): string =>
  writeReviewPage({
    title: report.name,
    stamp: stampOf(fingerprint),
    parts,
    project: { draft: site.project, files },
  });

/** The byte order mark makes a spreadsheet read accents rightly. */
const csvOf = ({ fingerprint }: Design, rows: string[][]): string =>
  `\ufeff${writeCsv([...rows, rows[0]!.map((_, i) => (i === 0 ? stampOf(fingerprint) : ''))])}`;

const particularRows = (design: Design): string[][] => [
  ['Particular', 'Value', 'Source', 'In the template'],
  ...particularsOf(design).map((item) => [
    item.label,
    item.entered ?? item.designed ?? '',
    provenanceOf(item),
    item.place,
  ]),
];

/** Each heavy writer loads only when it is used. */
const WRITERS: Record<ExportFormat, (design: Design, options: ExportOptions) => Written | Promise<Written>> =
  {
    pdf: (design, { progress }) => pdfOf(design, packSheets(design), progress),
    html: (design, { files }) => pageOf(design, packParts(design), files),
    svg: (design) => svgOf(design, groundPlan(design)),
    dxf: async (design) => (await import('../dxf/write.ts')).writeDxf(...cadPlan(design)),
    landxml: async ({ site, fingerprint }) =>
      (await import('../landxml/write.ts')).writeLandXml(site, fingerprint),
    geojson: async ({ site, report, fingerprint }) =>
      (await import('../geojson/write.ts')).writeGeoJson(site, report, fingerprint),
    glb: async ({ site, fingerprint }) => (await import('../glb/write.ts')).writeGlb(site, fingerprint),
    particulars: (design) => csvOf(design, particularRows(design)),
    schedule: (design) => csvOf(design, scheduleRows(design.site)),
  };

const bytesOf = (written: Written): Uint8Array =>
  typeof written === 'string' ? new TextEncoder().encode(written) : written;

export const exportDesign = async (
  design: Design,
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<Uint8Array> => bytesOf(await WRITERS[format](design, options));

/** The changes and their overlay. An SVG is the overlay at the crossing alone; a page holds the later project. */
export async function exportComparison(
  comparison: Comparison,
  format: ComparisonFormat,
  options: ExportOptions = {},
): Promise<Uint8Array> {
  const [parts, { after }] = [comparisonParts(comparison), comparison];
  if (format === 'pdf') return pdfOf(after, parts.flatMap(sheetsOf), options.progress);
  return bytesOf(
    format === 'html'
      ? pageOf(after, parts, options.files)
      : svgOf(
          after,
          parts.find((part) => 'insets' in part)!,
        ),
  );
}
