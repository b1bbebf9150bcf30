import { create } from 'zustand';
import type { Point } from '../../geometry/vector.ts';
import type { Quantity } from '../ui/quantity.ts';
import { SNAP_KINDS, type SnapKind } from './snap/kinds.ts';
import type { Camera } from './view/camera.ts';

export type ToolId =
  | 'select'
  | 'pan'
  | 'road'
  | 'track'
  | 'parallel'
  | 'polygon'
  | 'rectangle'
  | 'hedge'
  | 'tree'
  | 'turning-path'
  | 'measure'
  | 'note'
  | 'move'
  | 'copy'
  | 'place-picture';

/** What the tools draw with, in metres. */
export interface Settings {
  /** Left out, each corner gets a round radius that fits. 0 leaves it sharp. */
  radius?: number;
  transition?: number;
  spacing?: number;
  /** Left out, an obstacle hides all behind it. */
  height?: number;
  areaKind: 'building' | 'wall' | 'hedge';
  lineKind: 'hedge' | 'fence' | 'wall';
  pointKind: 'tree' | 'post';
  thickness?: number;
  diameter?: number;
}

/** A field that opens on the plan: for a number if it has a quantity, and otherwise for text. */
export type Question = { at: Point; label: string } & (
  | { quantity: Quantity; value: number; min?: number; max?: number; answer: (value: number) => void }
  | { quantity?: undefined; value: string; answer: (text: string) => void }
);

export interface PlanState {
  tool: ToolId;
  settings: Settings;
  snaps: readonly SnapKind[];
  camera: Camera;
  /** The chosen point of the one thing that is selected. */
  point?: number;
  /** The picture that is being placed. */
  picture: number;
  question?: Question;
  showTable: boolean;
}

export const usePlan = create<PlanState>(() => ({
  tool: 'select',
  settings: { areaKind: 'building', lineKind: 'hedge', pointKind: 'tree' },
  snaps: SNAP_KINDS,
  camera: { centre: { x: 0, y: 0 }, metresPerPixel: 1, width: 0, height: 0 },
  picture: 0,
  showTable: false,
}));
const { setState } = usePlan;

export const chooseTool = (tool: ToolId): void => setState({ tool, question: undefined });
export const ask = (question: Question | undefined): void => setState({ question });

export const changeSettings = (change: Partial<Settings>): void =>
  setState(({ settings }) => ({ settings: { ...settings, ...change } }));

export const moveCamera = (move: (camera: Camera) => Camera): void =>
  setState(({ camera }) => ({ camera: move(camera) }));
