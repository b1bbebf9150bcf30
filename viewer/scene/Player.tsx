import { Pause, Play, X } from 'lucide-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { Button, IconButton } from '../ui/Button.tsx';
import { useScene } from './state.ts';

interface Props {
  label: string;
  from: number;
  to: number;
  /** Units of progress in a second of real time. */
  rate: number;
  unit: string;
  children: ReactNode;
}

/** Play, pause and scrub. The children sit above the slider. */
export function Player({ label, from, to, rate, unit, children }: Props): ReactElement {
  const { progress, playing } = useScene();
  const [haste, setHaste] = useState(1);
  useEffect(() => {
    if (!playing) return undefined;
    let before = performance.now();
    let request = requestAnimationFrame(function step() {
      const now = performance.now();
      const next = Math.min(to, useScene.getState().progress + ((now - before) / 1000) * rate * haste);
      before = now;
      useScene.setState({ progress: next, playing: next < to });
      request = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(request);
  }, [playing, to, rate, haste]);

  const toggle = (): void =>
    useScene.setState({ playing: !playing, progress: progress >= to ? from : progress });
  const reading = `${progress.toFixed(1)} ${unit}`;
  return (
    <section className="scene-card scene-bar scene-player" aria-label={label}>
      <div className="scene-player-head">{children}</div>
      <IconButton
        className="scene-player-close"
        icon={X}
        label="Close"
        onClick={() => useScene.setState({ show: undefined, playing: false })}
      />
      <IconButton icon={playing ? Pause : Play} label={playing ? 'Pause' : 'Play'} onClick={toggle} />
      <input
        type="range"
        aria-label={label}
        aria-valuetext={reading}
        min={from}
        max={to}
        step={0.1}
        value={progress}
        onChange={(event) => useScene.setState({ progress: event.target.valueAsNumber, playing: false })}
      />
      <span className="scene-reading">{reading}</span>
      <Button
        variant="quiet"
        aria-pressed={haste > 1}
        title="Four times as fast"
        onClick={() => setHaste(5 - haste)}
      >
        ×4
      </Button>
    </section>
  );
}
