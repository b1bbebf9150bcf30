import {
  useMemo,
  useRef,
  useState,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  type WheelEvent,
} from 'react';
import { extentOf, levelAt, levelsOf, type Stretch } from '../../geometry/chord/levels.ts';
import type { Point } from '../../geometry/vector.ts';
import { labelWithin, vertical, type Chart } from '../../src/drawing/section/chart.ts';
import { longSection, type LongSection, type SectionView } from '../../src/drawing/section/long-section.ts';
import { formatNumber, metres, millimetres } from '../../src/findings/format.ts';
import type { ProfileSpec } from '../../src/project/schema/alignment.ts';
import { attempt } from '../app/actions.ts';
import { setCursor, useWorkspace } from '../state/workspace.ts';
import { useSize } from '../ui/use-size.ts';
import type { Section } from './content.ts';
import { DrawingCanvas } from './DrawingCanvas.tsx';
import { withPoint } from './edits.ts';
import { HandleButton } from './HandleButton.tsx';
import { handlesOf, type Handle } from './handles.ts';
import { changeProfile } from './route.ts';

interface Props {
  section: Section;
  track?: number;
  /** On a track, the chainage of the road. */
  roadAt?: number;
  points?: ProfileSpec;
  range: Stretch;
  exaggeration?: number;
  selected?: number;
  onRange: (range: Stretch) => void;
  onSelect: (index?: number) => void;
}

/** Metres on show. */
const [NARROWEST, WIDEST] = [2, 50_000];
/** Pixels. In a lower pane the hog chart would leave no room for the levels. */
const LEAST_FOR_HOGS = 170;

export function zoomed({ from, to }: Stretch, factor: number, about = (from + to) / 2): Stretch {
  const allowed = Math.max(NARROWEST, Math.min(WIDEST, (to - from) * factor)) / (to - from);
  return { from: about + (from - about) * allowed, to: about + (to - about) * allowed };
}

function drawn(
  { content, onRoute }: Section,
  view: SectionView,
  points?: ProfileSpec,
  roadAt?: number,
): LongSection {
  // The grades are drawn on to their meeting points, which lie off the curves.
  const grades =
    points && onRoute
      ? [{ line: levelsOf(points), style: { stroke: 'accent', weight: 0.6, dash: [2, 3] } as const }]
      : [];
  const others = [...grades, ...(content.others ?? [])];
  const drawing = longSection(
    { ...content, others, hogs: view.height < LEAST_FOR_HOGS ? undefined : content.hogs },
    view,
  );
  const { profile } = drawing;
  if (roadAt === undefined || roadAt < profile.across.from || roadAt > profile.across.to) return drawing;
  const road = [
    vertical(profile, roadAt, { stroke: 'muted', dash: [2, 3] }),
    labelWithin(profile, 'Road', profile.toPoint(roadAt, profile.up.from), {}),
  ];
  return { ...drawing, shapes: [...drawing.shapes, ...road] };
}

function Cursor({ section, chart, track }: { section: Section; chart: Chart; track?: number }): ReactNode {
  const at = useWorkspace(({ cursor }) => (cursor?.track === track ? cursor?.chainage : undefined));
  if (at === undefined || !section.onRoute || at < chart.across.from || at > chart.across.to) return null;
  const valueOn = (line = section.content.line): number | undefined =>
    at >= extentOf(line).from && at <= extentOf(line).to ? levelAt(line, at) : undefined;
  const [level, hog] = [valueOn(), section.content.hogs && valueOn(section.content.hogs)];
  const { x } = chart.toPoint(at, 0);
  return (
    <div
      className="profile-cursor"
      style={{ left: x }}
      data-side={x > (chart.box.minX + chart.box.maxX) / 2 ? 'left' : 'right'}
    >
      <span>
        Chainage {formatNumber(at, 2)}
        {level !== undefined && ` · level ${level.toFixed(3)}`}
        {hog !== undefined && ` · hog ${millimetres(hog)}`}
      </span>
    </div>
  );
}

function described({ content: { chord }, key }: Section): string {
  const worst =
    chord &&
    ` The worst hog is ${millimetres(chord.hog)} over ${metres(chord.front - chord.rear)}, at chainage ${formatNumber(chord.at, 2)}.`;
  return `Long section: ${key[0]!.name}.${worst ?? ''}`;
}

/** Drag the paper to pan, turn the wheel to zoom, and double-click to add a point. */
export function SectionChart({
  section,
  track,
  roadAt,
  points,
  range,
  exaggeration,
  selected,
  onRange,
  onSelect,
}: Props): ReactNode {
  const [ref, { width, height }] = useSize();
  // The scale holds still under a drag.
  const [held, setHeld] = useState<{ handle: Handle; levels: Stretch }>();
  const [refusal, setRefusal] = useState<string>();
  const pan = useRef<{ x: number; range: Stretch }>(undefined);
  const drawing = useMemo(
    () =>
      drawn(section, { width, height, chainages: range, levels: held?.levels, exaggeration }, points, roadAt),
    [section, width, height, range, held, exaggeration, points, roadAt],
  );
  const chart = drawing.profile;
  const editable = section.onRoute ? points : undefined;

  const placeOf = (event: MouseEvent): Point => {
    const { left, bottom } = event.currentTarget.getBoundingClientRect();
    return { x: event.clientX - left, y: bottom - event.clientY };
  };
  const onPointerDown = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    pan.current = { x: event.clientX, range };
    onSelect(undefined);
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (!pan.current)
      return section.onRoute
        ? setCursor({ chainage: chart.toValues(placeOf(event)).chainage, track })
        : undefined;
    const { x, range: first } = pan.current;
    const shift = ((x - event.clientX) * (first.to - first.from)) / (chart.box.maxX - chart.box.minX);
    if (shift !== 0) onRange({ from: first.from + shift, to: first.to + shift });
  };
  const onWheel = (event: WheelEvent): void =>
    onRange(
      zoomed(
        range,
        Math.exp(Math.sign(event.deltaY) * Math.min(0.25, Math.abs(event.deltaY) / 400)),
        chart.toValues(placeOf(event)).chainage,
      ),
    );
  const onDoubleClick = (event: MouseEvent): void => {
    const place = placeOf(event);
    if (!editable || place.y < chart.box.minY) return;
    const values = chart.toValues(place);
    const chainage = Number(values.chainage.toFixed(range.to - range.from < 30 ? 2 : 1));
    void attempt(() => {
      changeProfile('Add a profile point', track, (old) =>
        withPoint(old, chainage, Number(values.level.toFixed(3))),
      );
      onSelect(editable.filter((point) => point.chainage < chainage).length);
    });
  };
  const endPan = (): void => (pan.current = undefined);

  return (
    <div
      ref={ref}
      className="profile-chart"
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={endPan}
      onPointerCancel={endPan}
      onPointerLeave={() => setCursor(undefined)}
      onWheel={onWheel}
      onDoubleClick={onDoubleClick}
    >
      {width > 0 && <DrawingCanvas drawing={drawing} label={described(section)} />}
      <Cursor section={section} chart={chart} track={track} />
      {width > 0 &&
        editable &&
        handlesOf(chart, editable, selected, held?.handle).map((handle) => (
          <HandleButton
            key={`${handle.kind} ${handle.index}`}
            handle={handle}
            track={track}
            height={height}
            selected={handle.index === selected}
            onSelect={onSelect}
            onHold={(next) => setHeld(next && { handle: next, levels: chart.up })}
            onRefusal={setRefusal}
          />
        ))}
      {refusal && (
        <p className="profile-refusal" role="status">
          {refusal}
        </p>
      )}
    </div>
  );
}
