// Checks of a made-up double-track half-barrier site.
import { readFileSync } from 'node:fs';
import { applyEdits } from '../../../src/project/edit.ts';
import { parseProject } from '../../../src/project/parse.ts';
import { checkProject } from '../../../src/rules/check.ts';
import { timeCall } from '../measure.ts';

const example = JSON.parse(readFileSync('fixtures/skewed-half-barrier.lx.json', 'utf8'));
const [EAST, NORTH] = [487_200, 309_400];
const FRAME = 1000 / 60;

/** Sheds on a sunflower spiral, evenly spread within 300 m of the crossing. */
const sheds = (count) =>
  Array.from({ length: count }, (_, i) => {
    const [radius, angle] = [25 + 275 * Math.sqrt(i / count), i * 2.399963];
    const [x, y] = [EAST + radius * Math.cos(angle), NORTH + radius * Math.sin(angle)];
    return {
      outline: [
        [x, y],
        [x + 3, y],
        [x + 3, y + 2],
        [x, y + 2],
      ],
      height: 1 + (i % 4),
    };
  });

/** The tracks weave gently through `bends` curves, each an arc with a straight before it. */
const weaving = (bends) =>
  example.tracks.map(({ name, speed }, track) => {
    const points = Array.from({ length: bends + 2 }, (_, i) => ({
      x: EAST - 1400 + (2800 * i) / (bends + 1),
      y: NORTH + 3.4 * track + ((i % 2) * 20) / bends,
      ...(i > 0 && i <= bends && { radius: 20_000 / bends }),
    }));
    return { name, speed, alignment: { points } };
  });

function drag(project, path, from) {
  let current = project;
  return timeCall(
    (i) => {
      current = applyEdits(current, [{ path, value: from + (i % 50) * 0.01 + i * 1e-6 }]);
      checkProject(current);
    },
    200,
    100,
  );
}

/** A fresh copy each time, so that nothing is cached. */
const fromScratch = (project) => timeCall(() => checkProject(parseProject(structuredClone(project))), 21, 10);

export default function measure() {
  const site = parseProject({ ...example, obstacles: sheds(200) });
  const dragged = (what, path, from) => ({
    work: `Re-check while dragging ${what}, 200 obstacles`,
    beside: 'a 60 Hz frame',
    ours: drag(site, path, from),
    baseline: FRAME,
    target: 0.48,
  });
  const rows = [
    dragged('a barrier', ['equipment', 'barrier.start.left', 'setback'], 5),
    dragged('an obstacle', ['obstacles', 0, 'outline', 0, 0], site.obstacles[0].outline[0][0]),
    dragged('the road', ['road', 'alignment', 'points', 0, 'x'], site.road.alignment.points[0].x),
  ];
  // A footpath is here too, since sighting does the most with obstacles and with the track's length.
  for (const type of ['ahb', 'footpath']) {
    const usual = { ...example, type, equipment: undefined, obstacles: sheds(200), tracks: weaving(10) };
    const baseline = fromScratch(usual);
    const scaled = (what, keys) => ({
      work: `\`check\`, ${type}, ten times the ${what}`,
      beside: 'the usual site',
      ours: fromScratch({ ...usual, ...keys }),
      baseline,
      target: 12,
    });
    rows.push(scaled('obstacles', { obstacles: sheds(2000) }), scaled('elements', { tracks: weaving(105) }));
  }
  return rows;
}
