import { Pause, Play } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { clipped, extentOf, thinned } from '../../geometry/chord/levels.ts';
import { levelRange } from '../../src/drawing/section/chart.ts';
import { longSection, type SectionContent } from '../../src/drawing/section/long-section.ts';
import { vehicleShapes } from '../../src/drawing/section/vehicle-shapes.ts';
import type { Drawing } from '../../src/drawing/shapes.ts';
import { millimetres } from '../../src/findings/format.ts';
import { within } from '../../src/findings/limits.ts';
import { clearanceAt, partsOf, type Stance, type Vehicle } from '../../src/survey/vehicle.ts';
import { chainageText } from '../../src/survey/wording.ts';
import { Button } from '../ui/Button.tsx';
import { StatusBadge } from '../ui/Status.tsx';
import type { Size } from '../ui/use-size.ts';
import { Choice } from './Choice.tsx';
import { Figure } from './Figure.tsx';

/** Metres a second. */
const SPEED = 6;
/** The vehicle is played this far each side of the worst place at most, metres. */
const FURTHEST = 80;
const WAYS = [
  [1, 'Up the chainage'],
  [-1, 'Down'],
] as const;

/** The vehicle on a long section, to be played or dragged across. It starts at `worst`. */
export function VehicleRun({
  section,
  vehicle,
  worst,
}: {
  section: SectionContent;
  vehicle: Vehicle;
  worst: Stance;
}): ReactNode {
  const [stance, setStance] = useState<Stance>(worst);
  const [playing, setPlaying] = useState(false);
  const road = useMemo(
    () => clipped(section.line, { from: worst.low - FURTHEST, to: worst.low + FURTHEST })!,
    [section, worst],
  );
  const drawn = useMemo(() => thinned(road, 6000), [road]);
  const { heading } = stance;
  const parts = partsOf(vehicle, heading);
  const [extent, length] = [extentOf(road), parts.at(-1)!.to - parts[0]!.from];
  const [first, last] = [extent.from - parts[0]!.from, extent.to - parts.at(-1)!.to];
  const low = Math.max(first, Math.min(last, stance.low));
  const least = clearanceAt(road, vehicle, { low, heading })!;
  const ended = heading > 0 ? low >= last : low <= first;
  const moving = playing && !ended;

  useEffect(() => {
    if (!moving) return undefined;
    let before: number | undefined;
    let frame = requestAnimationFrame(function step(now) {
      const travelled = (SPEED * Math.min(100, now - (before ?? now))) / 1000;
      before = now;
      setStance((at) => ({ ...at, low: at.low + at.heading * travelled }));
      frame = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(frame);
  }, [moving]);

  const stand = (next: Stance, play = false): void => {
    setPlaying(play);
    setStance(next);
  };
  const runUp =
    heading > 0 ? Math.max(first, worst.low - 2 * length) : Math.min(last, worst.low + 2 * length);
  const play = (): void => stand({ heading, low: ended || low === worst.low ? runUp : low }, true);

  // The view follows the vehicle, at a scale that does not change.
  const draw = (size: Size): Drawing => {
    const half = Math.min((extent.to - extent.from) / 2, length * (size.width > 600 ? 1.6 : 0.9));
    const middle = Math.max(
      extent.from + half,
      Math.min(extent.to - half, low + parts[0]!.from + length / 2),
    );
    const chainages = { from: middle - half, to: middle + half };
    const { from, to } = levelRange([clipped(drawn, chainages)!]);
    const reach = Math.max(1.1, 0.09 * length, 0.9 * (to - from));
    const levels = { from: (from + to) / 2 - 0.8 * reach, to: (from + to) / 2 + 1.2 * reach };
    const drawing = longSection(
      { line: drawn, rails: section.rails, window: section.window },
      { ...size, chainages, levels },
    );
    return {
      ...drawing,
      shapes: [...drawing.shapes, ...vehicleShapes(drawing.profile, road, vehicle, least)],
    };
  };
  const clears = within(least.clearance, { min: 0 });
  return (
    <>
      <Figure title={`${vehicle.name} on the long section`} height={280} draw={draw} />
      <p className="survey-readout">
        <StatusBadge status={clears ? 'pass' : 'fail'}>
          {clears ? 'Clears by' : 'Grounds by'} {millimetres(Math.abs(least.clearance), { min: 0 })}
        </StatusBadge>
        <span>
          {least.part}, chainage {chainageText(least.at)}
        </span>
      </p>
      <input
        type="range"
        aria-label="Position of the vehicle"
        min={first}
        max={last}
        step={0.1}
        value={low}
        onChange={(event) => stand({ heading, low: event.target.valueAsNumber })}
      />
      <div className="row">
        <Button icon={moving ? Pause : Play} onClick={moving ? () => setPlaying(false) : play}>
          {moving ? 'Pause' : 'Play'}
        </Button>
        <Button onClick={() => stand(worst)}>Worst place</Button>
        <Choice
          label="Direction"
          value={heading}
          options={WAYS}
          onChange={(way) => stand({ low, heading: way })}
        />
      </div>
    </>
  );
}
