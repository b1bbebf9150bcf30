import { toDegrees } from '../../../geometry/angle.ts';
import { colourOf, type Theme } from '../../drawing/inks.ts';
import { flattened, haloOf, pixelSize, strokeOf, toPixels } from '../../drawing/paths.ts';
import type { Drawing, Shape, Sheet, TextShape, View } from '../../drawing/shapes.ts';
import { BASELINE, FONT_FAMILY, oneLine } from '../../drawing/text.ts';
import { formatNumber } from '../../findings/format.ts';
import { escapeMarkup } from './escape.ts';

export interface SvgOptions {
  theme?: Theme;
  /** Read out by screen readers. */
  title?: string;
  description?: string;
}

type Attributes = Record<string, string | number | undefined>;

const rounded = (value: number): string => formatNumber(value, 2);

function element(name: string, attributes: Attributes, content?: string): string {
  const list = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === 'number' ? rounded(value) : escapeMarkup(value)}"`,
  );
  return `<${name}${list.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

function textElement(shape: TextShape, view: View, theme: Theme): string {
  const { x, y } = toPixels(view)(shape.at);
  const turn = rounded(-toDegrees(shape.angle ?? 0));
  const attributes = {
    x,
    y: y + shape.size * BASELINE,
    'font-size': shape.size,
    'font-weight': shape.bold ? 'bold' : undefined,
    'text-anchor': shape.anchor,
    transform: turn === '0' ? undefined : `rotate(${turn} ${rounded(x)} ${rounded(y)})`,
    fill: colourOf(shape.fill ?? 'ink', theme),
    opacity: shape.opacity,
  };
  const halo = shape.halo ? shapeElement(haloOf(shape, view.unitsPerPixel), view, theme) : '';
  return halo + element('text', attributes, escapeMarkup(oneLine(shape.text)));
}

function shapeElement(shape: Shape, view: View, theme: Theme): string {
  if (shape.kind === 'text') return textElement(shape, view, theme);
  const pixels = toPixels(view);
  const { width, dash } = strokeOf(shape, view.unitsPerPixel);
  const style = {
    fill: shape.fill && colourOf(shape.fill, theme),
    stroke: shape.stroke && colourOf(shape.stroke, theme),
    'stroke-width': shape.stroke && width,
    'stroke-dasharray': dash.length > 0 ? dash.map(rounded).join(' ') : undefined,
    opacity: shape.opacity,
  };
  if (shape.kind === 'circle') {
    const { x, y } = pixels(shape.centre);
    return element('circle', { cx: x, cy: y, r: shape.radius / view.unitsPerPixel, ...style });
  }
  const points = flattened(shape, view.unitsPerPixel / 20).map(pixels);
  if (points.length === 0) return '';
  const steps = points.map(({ x, y }) => `${rounded(x)} ${rounded(y)}`).join('L');
  return element('path', { d: `M${steps}${shape.closed ? 'Z' : ''}`, ...style });
}

/** An `svg` element, for a file or a page. One pixel of the drawing is one CSS pixel: 1/96 inch on paper. */
export function paintSvg(
  drawing: Drawing | Sheet,
  { theme = 'light', title, description }: SvgOptions = {},
): string {
  const { width, height } = pixelSize(drawing);
  const groups: { layer: string; elements: string[] }[] = [];
  for (const shape of drawing.shapes) {
    if (groups.at(-1)?.layer !== shape.layer) groups.push({ layer: shape.layer, elements: [] });
    groups.at(-1)!.elements.push(shapeElement(shape, drawing, theme));
  }
  const insets = ('insets' in drawing ? drawing.insets : []).map((inset) => {
    const { x, y } = toPixels(drawing)(inset.at);
    return element(
      'g',
      { transform: `translate(${rounded(x)} ${rounded(y)})` },
      paintSvg(inset.drawing, { theme }),
    );
  });
  const content = [
    title && element('title', {}, escapeMarkup(title)),
    description && element('desc', {}, escapeMarkup(description)),
    element('rect', { width, height, fill: colourOf('paper', theme) }),
    ...insets,
    ...groups.map(({ layer, elements }) => element('g', { 'data-layer': layer }, elements.join('\n'))),
  ];
  const frame = { width, height, viewBox: `0 0 ${rounded(width)} ${rounded(height)}`, role: title && 'img' };
  const style = { fill: 'none', 'stroke-linejoin': 'round', 'font-family': FONT_FAMILY };
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', ...frame, ...style };
  return element('svg', attributes, content.filter(Boolean).join('\n'));
}
