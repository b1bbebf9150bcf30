import type { ReactNode } from 'react';
import { useAnalysis } from '../state/analysis.ts';
import { Clearances } from './Clearances.tsx';
import { LowSun } from './LowSun.tsx';
import { UsersForm, WhatIfForm } from './SightingForms.tsx';
import './sighting.css';
import { TerrainFiles } from './TerrainFiles.tsx';
import { Views } from './Views.tsx';

export default function SightingPanel(): ReactNode {
  const site = useAnalysis((state) => state.site);
  return (
    <div className="sighting">
      <TerrainFiles />
      {site && (
        <>
          <Views site={site} />
          <Clearances site={site} />
          <WhatIfForm site={site} />
          <UsersForm site={site} />
          <LowSun site={site} />
        </>
      )}
    </div>
  );
}
