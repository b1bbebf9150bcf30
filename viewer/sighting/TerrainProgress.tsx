import type { ReactNode } from 'react';
import { cancelTerrain, useTerrain } from '../state/terrain.ts';
import { ProgressBar } from '../ui/Status.tsx';
import './progress.css';

/** Floats over any screen while terrain is read. */
export function TerrainProgress(): ReactNode {
  const loading = useTerrain((state) => state.loading);
  if (loading === undefined) return null;
  return (
    <div className="terrain-progress">
      <ProgressBar label="Reading terrain" share={loading} onCancel={cancelTerrain} />
    </div>
  );
}
