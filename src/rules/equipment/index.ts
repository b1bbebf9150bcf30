import type { Rule } from '../rule.ts';

export const equipmentRules: Rule[] = [];
