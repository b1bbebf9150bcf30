import { parseProject } from '../../src/project/parse.ts';

const turned = (length, degrees) => ({
  x: length * Math.cos((degrees * Math.PI) / 180),
  y: length * Math.sin((degrees * Math.PI) / 180),
});

/**
 * A made-up site. Straight tracks run east along y = 0, spacing, 2 x spacing..., and a straight road runs
 * north through the origin, which is at its chainage 350. Other keys go into the project.
 */
export function straightProject({
  skew = 90,
  tracks = 1,
  spacing = 3.4,
  road = {},
  track = {},
  ...rest
} = {}) {
  return parseProject({
    format: 'levelcross',
    version: 1,
    type: 'ahb',
    road: { alignment: { points: [turned(-350, 180 - skew), turned(350, 180 - skew)] }, width: 6.5, ...road },
    tracks: Array.from({ length: tracks }, (_, i) => ({
      name: ['Up', 'Down'][i] ?? `Line ${i + 1}`,
      speed: '60 mph',
      alignment: {
        points: [
          { x: -1500, y: i * spacing },
          { x: 1500, y: i * spacing },
        ],
      },
      ...track,
    })),
    ...rest,
  });
}
