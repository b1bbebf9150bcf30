import type { Site } from '../site/site.ts';
import { closureStateAt, type ClosureSequence } from '../site/traffic/closure.ts';
import type { Circuit } from './piece.ts';

/** How the crossing stands: how far its barriers or gates are open, from 0 to 1, and which lamps are lit. */
export interface Aspect {
  entrance: number;
  exit: number;
  lit: readonly Circuit[];
}

export const CLOSED: Aspect = { entrance: 0, exit: 0, lit: ['red-left', 'red-right', 'red', 'proceed'] };
export const OPEN: Aspect = { entrance: 1, exit: 1, lit: ['clear', 'danger'] };

/** Seconds for which each red of a road signal is lit. */
const FLASH = 0.4;

export function aspectAt({ traits }: Site, sequence: ClosureSequence, time: number): Aspect {
  if (!sequence.closesRoad)
    return { ...CLOSED, lit: [time >= 0 && time < sequence.duration ? 'red' : 'clear'] };
  const { lights, entrance, exit, trainDistance } = closureStateAt(sequence, time);
  const moving = traits.closure === 'half-barriers' ? entrance > 0 : exit === 1;
  const protecting = traits.closure === 'none' ? lights === 'red' : moving;
  const lit: Circuit[] = [protecting && trainDistance > 0 ? 'proceed' : 'danger'];
  if (lights === 'amber') lit.push('amber');
  if (lights === 'red') lit.push(Math.floor(time / FLASH) % 2 ? 'red-right' : 'red-left');
  if (entrance > 0) lit.push('red');
  return { entrance: 1 - entrance, exit: 1 - exit, lit };
}
