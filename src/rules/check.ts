import {
  assumptionsOf,
  verdictOf,
  worstFirst,
  type Assumption,
  type Finding,
  type Verdict,
} from '../findings/finding.ts';
import type { Draft } from '../project/schema/project.ts';
import { buildSite } from '../site/build.ts';
import type { Resources, Site } from '../site/site.ts';
import { DISCLAIMER, EDITIONS } from '../standards/editions.ts';
import { withAcceptance } from './acceptance.ts';
import { checklistOf, type ChecklistItem } from './checklist.ts';
import { RULES } from './index.ts';
import type { Rule } from './rule.ts';

export interface Report {
  name: string;
  verdict: Verdict;
  findings: Finding[];
  assumptions: Assumption[];
  /** What geometry cannot settle. An item with no answer was not checked at all. */
  checklist: ChecklistItem[];
  /** The documents checked against. */
  editions: readonly string[];
  disclaimer: string;
}

export function runRule(rule: Rule, site: Site): Finding[] {
  const clause = rule.clauses[site.standard];
  if (!clause) return [];
  return rule.check(site).map((outcome) => ({ rule: rule.id, ...outcome, clause: outcome.clause ?? clause }));
}

export function checkSite(site: Site, rules: readonly Rule[] = RULES): Report {
  const { name, accepted } = site.project;
  // A script that takes a rule's first finding for a side must not get a pass while another fails.
  const findings = rules
    .flatMap((rule) => runRule(rule, site).sort(worstFirst))
    .map((finding) => withAcceptance(finding, accepted));
  return {
    name: name?.trim() || 'Untitled crossing',
    verdict: verdictOf(findings),
    findings,
    assumptions: assumptionsOf(findings),
    checklist: checklistOf(site.project),
    editions: EDITIONS[site.standard],
    disclaimer: DISCLAIMER,
  };
}

/** Runs every rule. Throws a `SiteError` where the road and the tracks make no crossing. */
export const checkProject = (project: Draft, resources?: Resources): Report =>
  checkSite(buildSite(project, resources));
