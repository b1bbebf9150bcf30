import { create } from 'zustand';
import type { Point3 } from '../../geometry/vector.ts';
import type { EXAMPLE_VEHICLES } from '../../src/survey/vehicle.ts';

/** Where the camera is sent. A new object sends it there again. */
export type Shot =
  | { kind: 'overview' | 'overhead' }
  | { kind: 'framing'; points: Point3[]; heading?: number; elevation?: number }
  | { kind: 'eye'; id: string };

export interface SceneState {
  shot: Shot;
  /** In an eye view: how many times it is magnified, and where the train stands. */
  magnification: number;
  train: 'required' | 'reached' | number;
  /** What is being played, and how far it has got: seconds of the closure, or metres that the vehicle has gone. */
  show?: 'closure' | 'vehicle';
  progress: number;
  playing: boolean;
  vehicle: keyof typeof EXAMPLE_VEHICLES;
  sightLines: boolean;
  /** Obstacles as the solids that were tested. They are always so in a tested view. */
  asTested: boolean;
  /** Set while the 3D view is on screen. */
  picture?: () => Promise<Blob | null>;
}

export const AT_REST = {
  magnification: 1,
  train: 'required',
  show: undefined,
  progress: 0,
  playing: false,
} as const;

export const useScene = create<SceneState>(() => ({
  ...AT_REST,
  shot: { kind: 'overview' },
  vehicle: 'low-loader',
  sightLines: true,
  asTested: false,
}));

export const MOST_MAGNIFICATION = 16;

export const moveCamera = (shot: Shot): void =>
  useScene.setState({ shot, magnification: 1, train: 'required' });

export const magnify = (factor: number): void =>
  useScene.setState(({ magnification }) => ({
    magnification: Math.min(MOST_MAGNIFICATION, Math.max(1, magnification * factor)),
  }));
