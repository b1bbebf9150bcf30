import type { Rule } from '../rule.ts';
import { crossingLengthRule } from './crossing-length.ts';
import { panelCant, skew, surfaceConditions } from './skew.ts';

export const skewRules: Rule[] = [skew, surfaceConditions, panelCant, crossingLengthRule];
