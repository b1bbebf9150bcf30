import { gridOf } from '../../geometry/terrain/grid.ts';
import { terrainOf } from '../../geometry/terrain/terrain.ts';
import { runRule } from '../../src/rules/check.ts';
import { ruleById } from '../../src/rules/index.ts';
import { buildSite } from '../../src/site/build.ts';
import { straightProject } from './sites.ts';

// Levels for `straightProject`, whose road crosses the first track at chainage 350.

export const BUSY = { vehiclesPerDay: 5000, trainsPerDay: 60 };

/** `[metres from the crossing, level, curve length]` for each point. */
export const roadProfile = (...points) =>
  points.map(([from, level, curveLength]) => ({
    chainage: 350 + from,
    level,
    ...(curveLength && { curveLength }),
  }));

export const LEVEL_ROAD = roadProfile([-350, 10], [350, 10]);

/** Two equal slopes that meet at level 10: the hog over a wheelbase W is slope x W / 2. */
export const apex = (slope, at = 0) =>
  roadProfile([at - 200, 10 - 200 * slope], [at, 10], [at + 200, 10 - 200 * slope]);

/** A track at this level under the road, rising eastward. */
export const trackProfile = (level = 10, grade = 0) => [
  { chainage: 0, level: level - 1500 * grade },
  { chainage: 3000, level: level + 1500 * grade },
];

/** Made-up ground, 24 m by 160 m, round a square crossing. */
export function groundOf(levelAt, cell = 0.5) {
  const [columns, rows] = [24 / cell + 1, 160 / cell + 1];
  const levels = Float32Array.from({ length: columns * rows }, (_, i) =>
    levelAt(-12 + (i % columns) * cell, -80 + Math.floor(i / columns) * cell),
  );
  return terrainOf('made-up', [gridOf({ x: -12, y: -80 }, { x: cell, y: cell }, columns, levels)]);
}

export const siteWith = ({ terrain = undefined, ...options } = {}) =>
  buildSite(straightProject(options), { terrain });

export const findingsOn = (site, rule) => runRule(ruleById(rule), site);

/** The first finding of a rule on a straight site. */
export const findingOf = (rule, options) => findingsOn(siteWith(options), rule)[0];
