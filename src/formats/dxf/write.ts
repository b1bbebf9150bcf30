import {
  DxfWriter,
  HatchBoundaryPaths,
  HatchPolylineBoundary,
  HatchPredefinedPatterns,
  LWPolylineFlags,
  MTextAttachmentPoint,
  Units,
  type CommonEntityOptions,
} from '@tarikjabiri/dxf';
import { modulo, toDegrees } from '../../../geometry/angle.ts';
import { boxCentre, type Box } from '../../../geometry/box.ts';
import type { Point, Point3 } from '../../../geometry/vector.ts';
import { colourOf, type Ink } from '../../drawing/inks.ts';
import { strokeOf } from '../../drawing/paths.ts';
import type { CircleShape, Drawing, PathShape, Shape, TextShape } from '../../drawing/shapes.ts';
import { oneLine } from '../../drawing/text.ts';

/** AutoCAD's colour numbers. Number 7 is black on white and white on black, so it suits any screen. */
const COLOURS: Partial<Record<Ink, number>> = {
  ...Object.fromEntries(['muted', 'info', 'panel', 'road', 'building'].map((ink) => [ink, 8])),
  ...Object.fromEntries(['faint', 'ballast', 'sleeper', 'footway'].map((ink) => [ink, 9])),
  fail: 1,
  red: 1,
  yellow: 2,
  pass: 94,
  green: 94,
  foliage: 73,
  review: 32,
  buff: 41,
  incomplete: 192,
  accent: 150,
  blue: 150,
};
const colourNumber = ({ stroke, fill }: Shape): number => COLOURS[stroke ?? fill ?? 'ink'] ?? 7;

/** Only these are filled: a solid road would hide the survey that the drawing is laid over. */
const FILLED_LAYERS = new Set(['barriers', 'signals', 'signs', 'lineside', 'dimensions']);

/** DXF gives the height of capitals, which in Arial is this share of the size. */
const CAPITAL_HEIGHT = 0.716;

const layerName = (layer: string): string => `LX-${layer.toUpperCase()}`;

/** To a micrometre. */
const flat = ({ x, y }: Point): Point3 => ({ x: Number(x.toFixed(6)), y: Number(y.toFixed(6)), z: 0 });

const MOST_CHARACTERS = 250;

function escaped(letter: string): string {
  if (letter.length > 1) return '?';
  if (letter > '~') return `\\U+${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return '\\{}'.includes(letter) ? `\\${letter}` : letter;
}

/**
 * For MTEXT, in ASCII alone, since programs differ on a DXF's encoding. They differ too on how to escape
 * the codes `%%` and `%<`, so a space breaks those; after a caret, the space is itself the escape.
 */
function plainText(text: string): string {
  let written = '';
  for (const letter of oneLine(text).replace(/\^|%(?=[%<])/g, '$& ')) {
    if (written.length + escaped(letter).length > MOST_CHARACTERS) break;
    written += escaped(letter);
  }
  return written;
}

class DxfPainter {
  readonly dxf = new DxfWriter();
  private readonly lineTypes = new Set<string>();

  constructor(private readonly unitsPerPixel: number) {}

  private lineType(shape: Shape): string | undefined {
    const lengths = strokeOf(shape, this.unitsPerPixel).dash.map((dash) =>
      Math.round(dash * this.unitsPerPixel * 1000),
    );
    if (lengths.length === 0) return undefined;
    const name = `LX-DASH-${lengths.join('-')}`;
    const pattern = lengths.map((length, i) => (i % 2 ? -length : length) / 1000);
    if (!this.lineTypes.has(name)) this.dxf.addLType(name, 'Mark and gap in millimetres', pattern);
    this.lineTypes.add(name);
    return name;
  }

  /** A layer takes the colour of its first shape, and only shapes that differ have their own. */
  private common(shape: Shape): CommonEntityOptions {
    const [name, colour] = [layerName(shape.layer), colourNumber(shape)];
    const layer = this.dxf.layer(name) ?? this.dxf.addLayer(name, colour, 'Continuous');
    const colorNumber = layer.colorNumber === colour ? undefined : colour;
    return { layerName: name, colorNumber, lineType: this.lineType(shape) };
  }

  /** Real paint keeps its colour on any screen. */
  private painted(shape: Shape, ink: Ink | undefined): CommonEntityOptions {
    const real = shape.layer !== 'markings' && (ink === 'white' || ink === 'black');
    const trueColor = real ? String(parseInt(colourOf(ink).slice(1), 16)) : undefined;
    return { ...this.common(shape), trueColor };
  }

  private text(shape: TextShape): void {
    const { MiddleLeft, MiddleCenter, MiddleRight } = MTextAttachmentPoint;
    const height = shape.size * this.unitsPerPixel * CAPITAL_HEIGHT;
    this.dxf.addMText(flat(shape.at), Number(height.toPrecision(4)), plainText(shape.text), {
      ...this.painted(shape, shape.fill),
      rotation: modulo(toDegrees(shape.angle ?? 0), 360),
      attachmentPoint: { start: MiddleLeft, middle: MiddleCenter, end: MiddleRight }[shape.anchor ?? 'start'],
      width: 0,
    });
  }

  private fill(shape: PathShape | CircleShape): void {
    const vertices =
      shape.kind === 'path'
        ? shape.points.map((point) => ({ ...flat(point), bulge: point.bulge }))
        : [-1, 1].map((side) => ({
            ...flat({ ...shape.centre, x: shape.centre.x + side * shape.radius }),
            bulge: 1,
          }));
    const boundary = new HatchBoundaryPaths();
    boundary.addPolylineBoundary(new HatchPolylineBoundary(vertices));
    const options = this.painted({ ...shape, stroke: undefined }, shape.fill);
    this.dxf.addHatch(boundary, { name: HatchPredefinedPatterns.SOLID }, options);
  }

  paint(shape: Shape): void {
    if (shape.kind === 'text') return this.text(shape);
    if (shape.kind === 'path' && shape.points.length < 2) return;
    // A wash of colour has its own outline.
    if (!shape.stroke && shape.opacity !== undefined) return;
    const filled = shape.fill && shape.fill !== 'paper' && FILLED_LAYERS.has(shape.layer);
    if (filled) this.fill(shape);
    if (filled && !shape.stroke) return;
    const options = this.painted(shape, shape.stroke);
    if (shape.kind === 'circle') return void this.dxf.addCircle(flat(shape.centre), shape.radius, options);
    const vertices = shape.points.map((point) => ({ point: flat(point), bulge: point.bulge }));
    const flags = LWPolylineFlags.Plinegen | (shape.closed ? LWPolylineFlags.Closed : 0);
    this.dxf.addLWPolyline(vertices, { ...options, flags, constantWidth: shape.width });
  }
}

/** AutoCAD 2007 DXF in the drawing's own coordinates, as metres. It opens on the `first` part of the drawing. */
export function writeDxf({ shapes, box, unitsPerPixel }: Drawing, first: Box): string {
  const painter = new DxfPainter(unitsPerPixel);
  const { dxf } = painter;
  dxf.setUnits(Units.Meters);
  dxf.setVariable('$MEASUREMENT', { 70: 1 });
  dxf.setVariable('$EXTMIN', { 10: box.minX, 20: box.minY, 30: 0 });
  dxf.setVariable('$EXTMAX', { 10: box.maxX, 20: box.maxY, 30: 0 });
  dxf.document.styleStandard.fontFileName = 'arial.ttf';
  for (const shape of shapes) painter.paint(shape);
  dxf.document.setViewCenter(flat(boxCentre(first)));
  dxf.document.activeVPort.viewHeight = first.maxY - first.minY;
  return `${dxf.stringify()}\n`;
}
