import type { Rule } from '../rule.ts';
import { groundingSigns } from './grounding-signs.ts';
import { hogLimitRules } from './hog.ts';
import { levelRules } from './levels.ts';
import { surfaceMeetsRails } from './meets-rails.ts';

export const hogRules: Rule[] = [...hogLimitRules, groundingSigns, surfaceMeetsRails, ...levelRules];
