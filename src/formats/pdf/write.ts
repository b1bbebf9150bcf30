import bold from '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf?inline';
import regular from '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?inline';
import PDFDocument from 'pdfkit';
import { toDegrees } from '../../../geometry/angle.ts';
import { colourOf, type Ink } from '../../drawing/inks.ts';
import { flattened, haloOf, pixelSize, strokeOf, toPixels } from '../../drawing/paths.ts';
import type { Shape, Sheet, TextShape, View } from '../../drawing/shapes.ts';
import { BASELINE, oneLine } from '../../drawing/text.ts';
import { VERSION } from '../../project/version.ts';
import { fromBase64 } from '../text/base64.ts';
import type { Progress } from '../file.ts';

type Document = PDFKit.PDFDocument;

/** A point is 1/72 inch and a pixel 1/96. */
const POINTS_PER_PIXEL = 0.75;

const printed = (ink: Ink): string => (ink === 'paper' ? '#ffffff' : colourOf(ink));

function write(pdf: Document, shape: TextShape, view: View): void {
  if (shape.halo) paint(pdf, haloOf(shape, view.unitsPerPixel), view);
  const { x, y } = toPixels(view)(shape.at);
  const text = oneLine(shape.text);
  pdf.save().translate(x, y);
  if (shape.angle) pdf.rotate(-toDegrees(shape.angle));
  pdf.font(shape.bold ? 'bold' : 'regular').fontSize(shape.size);
  pdf.fillColor(printed(shape.fill ?? 'ink'), shape.opacity);
  const left = -pdf.widthOfString(text) * { start: 0, middle: 0.5, end: 1 }[shape.anchor ?? 'start'];
  pdf.text(text, left, shape.size * BASELINE, { lineBreak: false, baseline: 'alphabetic' });
  pdf.restore();
}

function paint(pdf: Document, shape: Shape, view: View): void {
  if (shape.kind === 'text') return write(pdf, shape, view);
  const { fill, stroke, opacity } = shape;
  if ((!fill && !stroke) || (shape.kind === 'path' && shape.points.length < 2)) return;
  const pixels = toPixels(view);
  const { width, dash } = strokeOf(shape, view.unitsPerPixel);
  pdf.save();
  if (opacity !== undefined) pdf.opacity(opacity);
  if (fill) pdf.fillColor(printed(fill));
  if (stroke) pdf.strokeColor(printed(stroke)).lineWidth(width);
  if (dash.length > 0) pdf.addContent(`[${dash.map((length) => length.toFixed(4)).join(' ')}] 0 d`);
  if (shape.kind === 'circle') {
    const { x, y } = pixels(shape.centre);
    pdf.circle(x, y, shape.radius / view.unitsPerPixel);
  } else {
    const points = flattened(shape, view.unitsPerPixel / 50).map(pixels);
    points.forEach(({ x, y }, i) => (i === 0 ? pdf.moveTo(x, y) : pdf.lineTo(x, y)));
    if (shape.closed) pdf.closePath();
  }
  if (fill && stroke) pdf.fillAndStroke();
  else if (fill) pdf.fill();
  else pdf.stroke();
  pdf.restore();
}

function addSheet(pdf: Document, sheet: Sheet): void {
  const page = pixelSize(sheet);
  pdf.addPage({ size: [page.width * POINTS_PER_PIXEL, page.height * POINTS_PER_PIXEL], margin: 0 });
  pdf.save().scale(POINTS_PER_PIXEL).lineJoin('round');
  for (const { at, drawing } of sheet.insets) {
    const [{ x, y }, { width, height }] = [toPixels(sheet)(at), pixelSize(drawing)];
    pdf.save().translate(x, y).rect(0, 0, width, height).clip();
    for (const shape of drawing.shapes) paint(pdf, shape, drawing);
    pdf.restore();
  }
  for (const shape of sheet.shapes) paint(pdf, shape, sheet);
  pdf.restore();
}

export interface PdfOptions {
  title: string;
  subject?: string;
  progress?: Progress;
}

/** One page for each sheet, in vectors, with real text in an embedded font and a bookmark for each title. */
export function writePdf(
  sheets: readonly Sheet[],
  { title, subject = '', progress }: PdfOptions,
): Promise<Uint8Array> {
  const info = { Title: oneLine(title), Subject: subject, Creator: `Levelcross ${VERSION}` };
  // With no default font, nothing is read from disk, which a browser could not do.
  const pdf = new PDFDocument({
    autoFirstPage: false,
    font: '',
    lang: 'en-GB',
    displayTitle: true,
    pdfVersion: '1.7',
    info,
  });
  for (const [name, address] of Object.entries({ regular, bold }))
    pdf.registerFont(name, fromBase64(address.slice(address.indexOf(',') + 1)));
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const ended = new Promise((resolve, reject) => pdf.on('end', resolve).on('error', reject));
  pdf.on('data', (chunk: Uint8Array<ArrayBuffer>) => chunks.push(chunk));
  sheets.forEach((sheet, i) => {
    addSheet(pdf, sheet);
    if (sheet.title !== sheets[i - 1]?.title) pdf.outline.addItem(oneLine(sheet.title));
    progress?.((i + 1) / sheets.length);
  });
  pdf.end();
  return ended.then(async () => new Uint8Array(await new Blob(chunks).arrayBuffer()));
}
