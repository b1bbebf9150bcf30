import type { ReactNode } from 'react';
import { toPixels } from '../../../src/drawing/paths.ts';
import type { Drawing } from '../../../src/drawing/shapes.ts';
import { textWidth } from '../../../src/drawing/text.ts';
import { useDocument } from '../../state/document.ts';
import { askDimension } from '../tools/select-tool.ts';
import { labelOf } from './content.ts';

/** A clear button over each dimension that can be typed, for the keyboard and screen readers. The mouse passes through. */
export function DimensionButtons({ drawing }: { drawing: Drawing }): ReactNode {
  if (useDocument(({ gesture }) => gesture !== undefined)) return null;
  return drawing.shapes.map((shape) => {
    const dimension = shape.kind === 'text' ? labelOf(shape)?.dimension : undefined;
    if (shape.kind !== 'text' || !dimension) return null;
    const { x, y } = toPixels(drawing)(shape.at);
    const width = textWidth(shape.text, shape.size, shape.bold) + 6;
    return (
      <button
        key={`${shape.source!.finding} ${shape.source!.evidence}`}
        type="button"
        className="plan-dimension"
        aria-label={shape.text.startsWith(dimension.label) ? shape.text : `${dimension.label}: ${shape.text}`}
        style={{ left: x, top: y, width, rotate: `${-(shape.angle ?? 0)}rad` }}
        onClick={() => askDimension(shape.at, dimension)}
      />
    );
  });
}
