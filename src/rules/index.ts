import { checklistRule } from './checklist.ts';
import { equipmentRules } from './equipment/index.ts';
import { hogRules } from './hog/index.ts';
import { railwayRules } from './railway/index.ts';
import { RULE_GROUPS, type Rule } from './rule.ts';
import { sightingRules } from './sighting/index.ts';
import { skewRules } from './skew/index.ts';
import { importedData } from './source.ts';

export const RULES: readonly Rule[] = [
  ...skewRules,
  importedData,
  ...hogRules,
  ...sightingRules,
  ...equipmentRules,
  ...railwayRules,
  checklistRule,
].sort((a, b) => RULE_GROUPS.indexOf(a.group) - RULE_GROUPS.indexOf(b.group));

export const ruleById = (id: string): Rule | undefined => RULES.find((rule) => rule.id === id);
