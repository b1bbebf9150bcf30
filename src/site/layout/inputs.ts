import { perObject, recent } from '../../project/cache.ts';
import type { Overrides } from '../../project/schema/equipment.ts';
import type { Side } from '../../project/terms.ts';
import { setbackAtChainage } from '../clearance.ts';
import { decisionPoints, leastDecisionDistance } from '../sight/decision-points.ts';
import { warningTime, type Lights } from '../sight/warning-time.ts';
import type { Site, Track } from '../site.ts';
import { groundingSignsNeeded } from '../surface/grounding.ts';
import { crossingSpeed, strikeInTime } from '../traffic/strike-in.ts';
import { trafficOf, type Traffic } from '../traffic/traffic.ts';
import { overridesOf } from './ids.ts';

/** All that the layout and its rules read. It keeps its identity while the rest of the project changes. */
export interface Inputs extends Pick<Site, 'crossing' | 'standard' | 'type' | 'traits' | 'structureGauge'> {
  overrides: Overrides;
  traffic: Traffic;
  trespassRisk: boolean;
  grounding: boolean;
  /** m/s, by track. */
  crossingSpeeds: (number | undefined)[];
  /** Seconds of warning at a short automatic crossing. */
  strikeInTime?: number;
  /** Where users look for trains themselves. */
  decision?: {
    setback: Record<Side, number>;
    /** The least distance of a decision point from the rails. */
    clearance: number;
    warning: Record<Lights, number>;
  };
}

/** A wire height says that there are wires. */
export const electrificationOf = ({ spec }: Track): Track['spec']['electrification'] =>
  spec.electrification ?? (spec.wireHeight === undefined ? undefined : 'overhead');

function decisionOf(site: Site): Inputs['decision'] {
  if (!site.traits.userDecides) return undefined;
  const setback = (side: Side): number => setbackAtChainage(site, side, decisionPoints(site)[side].chainage);
  const seconds = (lights: Lights): number => warningTime(site, lights).seconds;
  return {
    setback: { start: setback('start'), end: setback('end') },
    clearance: leastDecisionDistance(site),
    warning: {
      none: seconds('none'),
      'stop-lights': seconds('stop-lights'),
      'white-light': seconds('white-light'),
    },
  };
}

/** A place to keep the inputs for each list of the things that they come from. */
const shelf = recent((..._sources: unknown[]): { inputs?: Inputs } => ({}));

export const inputsOf = perObject((site: Site): Inputs => {
  const { crossing, standard, type, traits, structureGauge, project } = site;
  const facts = {
    standard,
    type,
    structureGauge,
    trespassRisk: project.trespassRisk ?? false,
    grounding: groundingSignsNeeded(site),
    crossingSpeeds: site.tracks.map((track) => crossingSpeed(site, track)),
    strikeInTime: strikeInTime(site, 0),
    decision: decisionOf(site),
  };
  const traffic = trafficOf(site);
  const kept = shelf(crossing, traffic, project.equipment, project.structureGauge, JSON.stringify(facts));
  return (kept.inputs ??= { ...facts, crossing, traits, traffic, overrides: overridesOf(project) });
});
