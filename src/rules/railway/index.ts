import type { Rule } from '../rule.ts';
import { closureTiming } from './closure-timing.ts';
import { crossingSpeedRule } from './crossing-speed.ts';
import { strikeInRules } from './strike-in.ts';
import { typeSuitability } from './type-suitability.ts';

export const railwayRules: Rule[] = [typeSuitability, crossingSpeedRule, ...strikeInRules, closureTiming];
