import { useCallback, useState, type ReactNode } from 'react';
import { extentOf, overlapOf, type Stretch } from '../../geometry/chord/levels.ts';
import { longSection, type SectionContent } from '../../src/drawing/section/long-section.ts';
import { aroundChord, assessedRange } from '../../src/drawing/section/survey-section.ts';
import type { Size } from '../ui/use-size.ts';
import { Choice } from './Choice.tsx';
import { Figure } from './Figure.tsx';

const ZOOMS = [
  ['hump', 'Close up'],
  ['assessed', 'Assessed'],
  ['whole', 'Whole survey'],
] as const;
type Zoom = (typeof ZOOMS)[number][0];

function rangeOf(content: SectionContent, zoom: Zoom): Stretch {
  const { line, chord } = content;
  if (zoom === 'assessed') return assessedRange(content);

  const near = zoom === 'hump' && chord && overlapOf(extentOf(line), aroundChord(chord));
  return near || extentOf(line);
}

/** A long section with a choice of how much of it to see. */
export function SectionFigure({ title, content }: { title: string; content: SectionContent }): ReactNode {
  const [zoom, setZoom] = useState<Zoom>(
    innerWidth < 600 && content.over?.length === 1 ? 'hump' : 'assessed',
  );
  const draw = useCallback(
    (size: Size) => longSection(content, { ...size, chainages: rangeOf(content, zoom) }),
    [content, zoom],
  );
  return (
    <>
      <Figure title={title} height={content.hogs ? 380 : 260} draw={draw} />
      <Choice label="How much to show" value={zoom} options={ZOOMS} onChange={setZoom} />
    </>
  );
}
