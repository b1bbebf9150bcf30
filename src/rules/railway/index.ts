import type { Rule } from '../rule.ts';

export const railwayRules: Rule[] = [];
