import type { Rule } from '../rule.ts';
import { decisionPoint } from './decision-point.ts';
import { driverView } from './driver-view.ts';
import { sightingData } from './sighting-data.ts';
import { sightingDistance } from './sighting-distance.ts';
import { signalVisibility } from './signal-visibility.ts';
import { viewingZone } from './viewing-zone.ts';
import { traverseDistance, warningTimeRule } from './warning-time.ts';
import { whistleBoard } from './whistle-board.ts';

export const sightingRules: Rule[] = [
  sightingData,
  decisionPoint,
  traverseDistance,
  warningTimeRule,
  sightingDistance,
  whistleBoard,
  viewingZone,
  signalVisibility,
  driverView,
];
