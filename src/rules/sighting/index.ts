import type { Rule } from '../rule.ts';

export const sightingRules: Rule[] = [];
