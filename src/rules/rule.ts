import type { Finding } from '../findings/finding.ts';
import type { Standard } from '../project/terms.ts';
import type { Site } from '../site/site.ts';

/** In the order that reports list them. */
export const RULE_GROUPS = [
  'Skew and length',
  'Hog',
  'Sighting',
  'Barriers and gates',
  'Road, signals and markings',
  'Railway side',
  'Checklist',
] as const;
export type RuleGroup = (typeof RULE_GROUPS)[number];

/** A finding before the rule's id is added. Its clause, if given, replaces the rule's. */
export type Outcome = Omit<Finding, 'rule' | 'clause'> & { clause?: string };

export interface Rule {
  id: string;
  title: string;
  group: RuleGroup;
  /** What is measured and its limit, in a sentence or two, for the rule index. */
  summary: string;
  /** A standard that is left out does not have the rule. */
  clauses: Partial<Record<Standard, string>>;
  /** Gives nothing where the rule does not apply. */
  check: (site: Site) => Outcome[];
}
