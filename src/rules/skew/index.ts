import type { Rule } from '../rule.ts';

export const skewRules: Rule[] = [];
