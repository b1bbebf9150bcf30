import { runRule } from '../../../src/rules/check.ts';
import { ruleById } from '../../../src/rules/index.ts';
import { buildSite } from '../../../src/site/build.ts';

export const MPH = 0.44704;

/** One rule's findings that have the values in `which`. */
export const findingsOf = (rule, project, which = {}, terrain = undefined) =>
  runRule(ruleById(rule), buildSite(project, { terrain })).filter((finding) =>
    Object.entries(which).every(([key, value]) => finding[key] === value),
  );

export const onBothSides = (family, values = {}) =>
  Object.fromEntries(
    ['start', 'end'].map((side) => [`${family}.${side}.left`, { present: true, ...values }]),
  );
