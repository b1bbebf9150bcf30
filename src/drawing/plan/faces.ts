import { advance, type Point } from '../../../geometry/vector.ts';
import type { Post } from '../../site/layout/equipment.ts';
import type { CadLayer } from '../layers.ts';
import { placed } from '../paths.ts';
import type { Shape } from '../shapes.ts';
import { signSymbol, SIGN_SIZE } from '../signs/symbol.ts';
import { oneLine, shortened, textWidth } from '../text.ts';
import { placesAround, type Place } from './labels.ts';
import { RANK, type Pen } from './pen.ts';

/** Pixels. */
const FACE = 34;
const CAPTION = { size: 9, leading: 12, widest: 130 };
const GAPS = [14, 34, 58, 86, 118, 156];

export interface Face {
  post: Post;
  /** It may have several lines. */
  caption: string;
}

/** The faces on one post, side by side and upright on the paper, each over its caption. */
export function drawFaces(pen: Pen, layer: CadLayer, faces: readonly Face[], towards: number): void {
  const captions = faces.map(({ caption }) =>
    caption.split('\n').map((line) => shortened(oneLine(line), CAPTION.widest, CAPTION.size)),
  );
  const each = Math.max(FACE, ...captions.flat().map((line) => textWidth(line, CAPTION.size) + 5)) + 2;
  const tall = FACE + 3 + CAPTION.leading * Math.max(...captions.map(({ length }) => length));
  const [width, height, { at }] = [each * faces.length * pen.pixel, tall * pen.pixel, faces[0]!.post];
  const drawOne = ({ centre, angle }: Place, { post }: Face, i: number): Shape[] => {
    const across = (i - (faces.length - 1) / 2) * each * pen.pixel;
    const down = (pixels: number): Point => advance(centre, angle, across, (tall / 2 - pixels) * pen.pixel);
    const zoom = FACE / SIGN_SIZE;
    const placing = { to: down(FACE / 2 + 1), scale: zoom * pen.pixel, zoom, turn: angle, layer };
    const style = {
      kind: 'text',
      layer,
      angle,
      size: CAPTION.size,
      anchor: 'middle',
      fill: 'ink',
      halo: true,
    } as const;
    return [
      ...placed(signSymbol(post.diagram ?? '', post.legend).shapes, placing),
      ...captions[i]!.map((text, line) => ({
        ...style,
        text,
        at: down(FACE + 2 + CAPTION.leading * (line + 0.5)),
      })),
    ].map((shape) => ({ ...shape, item: post.id }));
  };
  pen.label(layer, {
    rank: RANK.face,
    width,
    height,
    routes: 'avoid',
    places: () =>
      placesAround(
        at,
        { width, height, angle: pen.across },
        towards,
        GAPS.map((gap) => gap * pen.pixel),
      ),
    draw: (place) => [
      ...pen.leader(layer, { ...place, leader: at }, width, height, 'muted'),
      ...faces.flatMap((face, i) => drawOne(place, face, i)),
    ],
  });
}
