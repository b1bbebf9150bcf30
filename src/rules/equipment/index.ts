import type { Rule } from '../rule.ts';
import { railBoards } from './boards.ts';
import { barrierHeight, barrierLamps, barrierLean, barrierSkirt } from './booms.ts';
import { approachWidth, carriagewayWidth } from './carriageway.ts';
import { centreMarking } from './centre-marking.ts';
import { fullBarrierCover } from './cover.ts';
import { footwayWidth, pathFences, pathSquare } from './footways.ts';
import { gatePosition, gateway } from './gates.ts';
import { crossingSurface, trespassGuards } from './ground.ts';
import { barrierLineToRail, halfBarrierExit, halfBarrierTip } from './half-barriers.ts';
import { giveWayLine, stopLine, tactileThreshold } from './lines.ts';
import { edgeMarking, userAids } from './placing.ts';
import { barrierToOverheadLine, raisedBarrierClearance } from './raised-barriers.ts';
import { signalClearance, signalPosition } from './signals.ts';
import { decisionSign, requiredEquipment, roadsideClearance, unusedOverride } from './signs.ts';
import { structureGauge } from './structure-gauge.ts';
import { yellowBox } from './yellow-box.ts';

export const equipmentRules: Rule[] = [
  halfBarrierTip,
  halfBarrierExit,
  barrierLineToRail,
  fullBarrierCover,
  barrierHeight,
  barrierSkirt,
  barrierLean,
  raisedBarrierClearance,
  barrierLamps,
  barrierToOverheadLine,
  structureGauge,
  gateway,
  gatePosition,
  carriagewayWidth,
  approachWidth,
  footwayWidth,
  pathSquare,
  pathFences,
  signalPosition,
  signalClearance,
  stopLine,
  giveWayLine,
  tactileThreshold,
  centreMarking,
  edgeMarking,
  yellowBox,
  crossingSurface,
  trespassGuards,
  roadsideClearance,
  decisionSign,
  userAids,
  requiredEquipment,
  unusedOverride,
  railBoards,
];
