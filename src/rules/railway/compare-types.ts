import { needsAttention, verdictOf, worstFirst, type Finding, type Verdict } from '../../findings/finding.ts';
import { CROSSING_TYPES, type CrossingType } from '../../project/terms.ts';
import { buildSite } from '../../site/build.ts';
import { crossingLength } from '../../site/layout/length.ts';
import { SiteError } from '../../site/site-error.ts';
import type { Site } from '../../site/site.ts';
import { closureSequence } from '../../site/traffic/closure.ts';
import { trafficOf } from '../../site/traffic/traffic.ts';
import { TYPE_TRAITS } from '../../standards/crossing-types.ts';
import { runRule } from '../check.ts';
import { RULES } from '../index.ts';

export interface TypeOption {
  type: CrossingType;
  /** Of the rules about the site itself: suitability, crossing speed and carriageway width. */
  verdict: Verdict;
  /** Those of their findings that do not pass, worst first. */
  reasons: Finding[];
  crossingLength?: number;
  /** Seconds that the road is shut for one train, and for a day's trains one at a time. Undefined if nothing shuts it. */
  closedPerTrain?: number;
  closedPerDay?: number;
}

const SITE_RULES = ['type-suitability', 'crossing-speed', 'carriageway-width'];

/** Another type is laid out afresh: overrides and timings made for one type do not suit the next. */
function asType(site: Site, type: CrossingType): Site {
  if (type === site.type) return site;
  const { approach, trainLength } = site.project.closure ?? {};
  return buildSite(
    { ...site.project, type, equipment: undefined, closure: { approach, trainLength } },
    { terrain: site.terrain },
  );
}

function optionFor(site: Site): TypeOption {
  const { type, standard, traits } = site;
  const exists = traits.standards.includes(standard);
  const rules = RULES.filter(({ id }) => (exists ? SITE_RULES : ['type-suitability']).includes(id));
  const findings = rules.flatMap((rule) => runRule(rule, site));
  const reasons = findings.filter(needsAttention).sort(worstFirst);
  const judged = { type, verdict: verdictOf(findings), reasons };
  if (!exists) return judged;
  const length = crossingLength(site);
  const { closesRoad, duration } = closureSequence(site, length);
  const { trainsPerDay } = trafficOf(site);
  const closed = closesRoad && {
    closedPerTrain: duration,
    closedPerDay: trainsPerDay === undefined ? undefined : duration * trainsPerDay,
  };
  return { ...judged, crossingLength: length, ...closed };
}

/** Every type for the same kind of way as the site's (public road, private road or path), as it would be here. */
export function compareTypes(site: Site): TypeOption[] {
  // Whatever protects a public road may protect a private one.
  const ways = site.traits.way === 'private-road' ? ['private-road', 'road'] : [site.traits.way];
  return CROSSING_TYPES.filter((type) => ways.includes(TYPE_TRAITS[type].way)).map((type) => {
    try {
      return optionFor(asType(site, type));
    } catch (error) {
      if (!(error instanceof SiteError)) throw error;
      const reason: Finding = {
        rule: 'type-suitability',
        status: 'fail',
        clause: '',
        message: `It cannot be laid out: ${error.detail.problem}.`,
      };
      return { type, verdict: 'fail', reasons: [reason] };
    }
  });
}
