import { create } from 'zustand';
import type { Terrain } from '../../geometry/terrain/terrain.ts';

/** The open project's terrain, once its files are read. The check runs again whenever it changes. */
export const useTerrain = create<{ terrain?: Terrain }>(() => ({}));
