import { advance, type Point } from '../../../geometry/vector.ts';
import { colourOf, type Ink } from '../../drawing/inks.ts';
import type { Shape, TextShape } from '../../drawing/shapes.ts';
import { SIGN_SIZE, signSymbol } from '../../drawing/signs/symbol.ts';
import { textWidth } from '../../drawing/text.ts';
import type { MeshBuilder } from '../mesh/builder.ts';
import { colour, COLOURS, type Colour } from '../mesh/colour.ts';
import { drapeArea, drapeLine, type Lift } from '../mesh/drape.ts';
import { lettering } from './lettering.ts';

/** Metres between the coats of paint on a face, so that they do not flicker. */
const COAT = 0.002;

const paintOf = (ink: Ink): Colour => colour(colourOf(ink));

function strokesOf({ text, at, size, bold }: TextShape): Point[][] {
  const { strokes, width } = lettering(text);
  const across = textWidth(text, size, bold) * 0.94;
  return strokes.map((stroke) =>
    stroke.map(({ x, y }) => ({ x: at.x + (x / width - 0.5) * across, y: at.y + y * size * 0.64 })),
  );
}

function addShape(mesh: MeshBuilder, shape: Shape, lift: Lift, plain?: Colour): void {
  const { fill, stroke, width } = shape;
  if (shape.kind === 'text') {
    if (!plain)
      for (const line of strokesOf(shape))
        drapeLine(mesh, line, shape.size * 0.13, lift, paintOf(fill ?? 'black'));
    return;
  }
  const points =
    shape.kind === 'path'
      ? shape.points
      : Array.from({ length: 16 }, (_, i) => advance(shape.centre, (i * Math.PI) / 8, shape.radius));
  if (fill) drapeArea(mesh, points, lift, plain ?? paintOf(fill));
  else if (stroke) drapeLine(mesh, points, width ?? 2, lift, plain ?? paintOf(stroke));
}

/** A sign's face, centred on the origin and looking along x, with a grey back of the same outline. */
export function addSignFace(
  mesh: MeshBuilder,
  diagram: string,
  legend: string | undefined,
  width: number,
): void {
  const scale = width / SIGN_SIZE;
  const coat =
    (depth: number): Lift =>
    ({ x, y }) => [depth, x * scale, y * scale];
  signSymbol(diagram, legend).shapes.forEach((shape, i) => {
    addShape(mesh, shape, coat(-0.01), COLOURS.galvanised);
    addShape(mesh, shape, coat(COAT * Math.min(i, 8)));
  });
}
