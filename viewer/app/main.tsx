import '@fontsource-variable/inter/wght.css';
import '../ui/theme.css';
import '../ui/kit.css';
import './app.css';
import { createRoot } from 'react-dom/client';
import { feature as equipment } from '../equipment/feature.ts';
import { feature as exporting } from '../export/feature.ts';
import { feature as importing } from '../import/feature.ts';
import { feature as panels, reviewFeature as review } from '../panels/feature.ts';
import { feature as plan } from '../plan/feature.ts';
import { feature as profile } from '../profile/feature.ts';
import { feature as scene } from '../scene/feature.ts';
import { feature as sighting } from '../sighting/feature.ts';
import { feature as storage } from '../storage/feature.ts';
import { feature as survey } from '../survey/feature.ts';
import { feature as traffic } from '../traffic/feature.ts';
import { App } from './App.tsx';
import { register } from './registry.ts';
import { feature as shell } from './shell-feature.ts';

// Menus and side panels list their entries in this order.
[
  storage,
  shell,
  panels,
  plan,
  equipment,
  profile,
  sighting,
  traffic,
  scene,
  survey,
  importing,
  exporting,
  review,
].forEach(register);

createRoot(document.getElementById('root')!).render(<App />);
