import type { Rule } from '../rule.ts';

export const hogRules: Rule[] = [];
