import { useMemo, type ReactNode } from 'react';
import type { Drawing } from '../../src/drawing/shapes.ts';
import { paintSvg } from '../../src/formats/svg/paint.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useSize, type Size } from '../ui/use-size.ts';

/** A drawing made to fit the width that it is given. Memoise `draw` if it is costly. */
export function Figure({
  title,
  height,
  draw,
}: {
  title: string;
  height: number;
  draw: (size: Size) => Drawing;
}): ReactNode {
  const [ref, { width }] = useSize();
  const theme = useWorkspace((state) => state.theme);
  const svg = useMemo(
    () => (width > 0 ? paintSvg(draw({ width, height }), { theme, title }) : ''),
    [draw, width, height, theme, title],
  );
  // The painter escapes every text.
  return (
    <div ref={ref} className="survey-figure" style={{ height }} dangerouslySetInnerHTML={{ __html: svg }} />
  );
}
