import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { worstChord } from '../../../geometry/chord/worst-chord.ts';
import { command, inScratchFolder, timeCall, timeNode } from '../measure.ts';

const WHEELBASE = 11.5;

/** A made-up road with a hump in the middle, long waves, and 2 mm of seeded texture. */
function survey(count, spacing, hump = 0.6) {
  let seed = 4041;
  const texture = () => ((seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5) * 0.004;
  const chainages = Float64Array.from({ length: count }, (_, i) => i * spacing);
  const middle = chainages[count >> 1];
  return {
    chainages,
    levels: chainages.map(
      (x) => 40 + 0.3 * Math.sin(x / 23) + hump * Math.exp(-(((x - middle) / 8) ** 2)) + texture(),
    ),
  };
}

const csv = ({ chainages, levels }) =>
  `Chainage,Level\n${Array.from(chainages, (x, i) => `${x.toFixed(3)},${levels[i].toFixed(3)}`).join('\n')}\n`;

/** The spreadsheet method: a chord from every survey point, and the height of every point above it. */
function chordFromEveryPoint({ chainages: x, levels: z }) {
  let worst = 0;
  for (let i = 0, j = 1; x[i] + WHEELBASE <= x[x.length - 1]; i++) {
    while (x[j] < x[i] + WHEELBASE) j++;
    const front = z[j - 1] + ((z[j] - z[j - 1]) * (x[i] + WHEELBASE - x[j - 1])) / (x[j] - x[j - 1]);
    const gradient = (front - z[i]) / WHEELBASE;
    for (let k = i + 1; k < j; k++) {
      const height = z[k] - z[i] - gradient * (x[k] - x[i]);
      if (height > worst) worst = height;
    }
  }
  return worst;
}

function exactRow() {
  const line = survey(100_000, 0.01);
  const missed = worstChord(line, WHEELBASE).hog - chordFromEveryPoint(line);
  if (!(missed > -1e-9 && missed < 0.001)) throw new Error(`The two methods differ by ${missed} m.`);
  const [ours, baseline] = [
    timeCall(() => worstChord(line, WHEELBASE), 9, 3),
    timeCall(() => chordFromEveryPoint(line), 3),
  ];
  return {
    work: 'Exact hog, 100,000 points 10 mm apart',
    beside: 'a chord from every point',
    ours,
    baseline,
    target: 1 / 20,
  };
}

function commandRows(folder) {
  const hog = (files, runs) => {
    const result = timeNode([command, 'hog', ...files, '--json'], { runs, cwd: folder });
    return {
      ...result,
      reports: result.stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    };
  };
  const saved = (name, line) => (writeFileSync(join(folder, name), csv(line)), name);
  const [large, small] = [1_000_000, 100_000].map((count) =>
    hog([saved(`${count}.csv`, survey(count, 0.01))], 3),
  );
  mkdirSync(join(folder, 'all'));
  // Humps of 0 to 0.6 m, so that about a third fail.
  const files = Array.from({ length: 6855 }, (_, i) =>
    saved(join('all', `${i}.csv`), survey(101, 1, (i % 100) * 0.006)),
  );
  const [all, one] = [hog(['all'], 1), hog([files[99]], 9)];
  if (
    [large, small, all].some(({ reports }) => reports.some((report) => !(report.hog > 0))) ||
    all.reports.length !== files.length
  )
    throw new Error('A survey was not checked.');
  const row = (work, beside, { time, peak }, baseline, target) => ({
    work,
    beside,
    ours: time,
    peak,
    baseline: baseline.time,
    target,
  });
  return [
    { ...row('`hog` on 1,000,000 points', '100,000 points', large, small, 15), mostPeak: 500e6 },
    row('`hog` on 6,855 surveys', 'one survey', all, one, 60),
    row('`hog` on one survey, whole process', '`node -e 0`', one, timeNode(['-e', '0'], { runs: 9 }), 4),
  ];
}

export default async () => [exactRow(), ...(await inScratchFolder(commandRows))];
