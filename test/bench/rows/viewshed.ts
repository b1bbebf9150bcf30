// An open crossing's eight eyes over a made-up 2 km square at 1 m, beside GDAL's viewshed.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromFile } from 'geotiff';
import { loadTerrain } from '../../../src/formats/terrain/load.ts';
import { buildSite } from '../../../src/site/build.ts';
import { zoneViews } from '../../../src/site/sight/train-views.ts';
import { viewAlong } from '../../../src/site/sight/view.ts';
import { asciiGrid, gridFrom } from '../../support/ground.ts';
import { straightProject } from '../../support/sites.ts';
import { command, inScratchFolder, timeCall, timeNode } from '../measure.ts';

const HALF = 1000;

/** Rolling ground, with the road and the railway level through it in cuttings and on banks. */
function ground(x, y) {
  const hills = 3 * Math.sin(x / 37 + 1) * Math.cos(y / 29) + 1.5 * Math.sin(x / 11) * Math.sin(y / 13 + 2);
  const room = Math.max(0, Math.min(Math.abs(x), Math.abs(y)) - 3) / 1.5;
  return 50 + Math.max(-room, Math.min(room, hills));
}

/** The share of whole metres of track on which GDAL's map and our stretches agree, and the share that is hidden. */
async function agreement(views, mapOf) {
  let [tested, agreed, hidden] = [0, 0, 0];
  for (const { evidence } of views) {
    const tiff = await fromFile(mapOf(evidence[0].eye));
    const [track] = await (await tiff.getImage()).readRasters({ window: [0, HALF - 1, 2 * HALF, HALF] });
    await tiff.close();
    for (const { points, state } of evidence.filter(({ kind }) => kind === 'stretch')) {
      const ends = [points[0].x, points.at(-1).x];
      for (let x = Math.ceil(Math.min(...ends)); x < Math.max(...ends); x++) {
        tested++;
        if (state === 'hidden') hidden++;
        if ((track[x + HALF] === 0) === (state === 'hidden')) agreed++;
      }
    }
  }
  return { agreed: agreed / tested, hidden: hidden / tested };
}

/** The median milliseconds to read the file from disk and look along the track from every eye. Nothing is kept between runs. */
async function timeEyes(file, tiff) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    const start = performance.now();
    const project = JSON.parse(readFileSync(file, 'utf8'));
    const terrain = await loadTerrain(project, { 'ground.tif': readFileSync(tiff) });
    zoneViews(buildSite(project, { terrain })).forEach(viewAlong);
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[2];
}

export default async function measure() {
  if (spawnSync('gdal_viewshed', ['--help']).error) {
    console.error('gdal_viewshed is not installed, so its row is left out.');
    return [];
  }
  return inScratchFolder(async (folder) => {
    const [grid, tiff, file] = ['ground.asc', 'ground.tif', 'open.lx.json'].map((name) => join(folder, name));
    writeFileSync(grid, asciiGrid(gridFrom(ground, [-HALF, -HALF, HALF - 1, HALF - 1])));
    execFileSync('gdal_translate', ['-q', grid, tiff]);
    // A gauge of 2 m puts each eye on a cell's centre, where GDAL would move it.
    const track = { speed: '10 mph', brakingRate: 0.5 };
    writeFileSync(
      file,
      JSON.stringify(straightProject({ type: 'open', gauge: 2, track, terrain: { file: 'ground.tif' } })),
    );

    const { time, peak, stdout } = timeNode([command, 'check', file, '--json', '--evidence']);
    const views = JSON.parse(stdout).findings.filter(({ rule }) => rule === 'viewing-zone');
    const eyes = [...new Set(views.map(({ evidence }) => Math.round(evidence[0].eye.y)))];
    const mapOf = ({ y }) => join(folder, `seen${Math.round(y)}.tif`);
    const viewshed = (y) =>
      execFileSync('gdal_viewshed', [
        ...`-q -cc 0 -oz 1.05 -tz 1.2 -ox 0 -oy ${y}`.split(' '),
        tiff,
        mapOf({ y }),
      ]);
    const baseline = timeCall(() => eyes.forEach(viewshed), 3);

    const { agreed, hidden } = await agreement(views, mapOf);
    const percent = (share) => `${(100 * share).toFixed(1)}%`;
    if (eyes.length !== 8 || hidden < 0.1 || agreed < 0.95)
      throw new Error(
        `${eyes.length} eyes: GDAL agrees on ${percent(agreed)}, with ${percent(hidden)} hidden`,
      );
    const work = "An open crossing's eight eyes over a 2,000 × 2,000 GeoTIFF, load included";
    const beside = `\`gdal_viewshed\`, one run per eye (agrees on ${percent(agreed)} of the track; ${percent(hidden)} is hidden)`;
    const whole = "The same as a whole `check` process: Node's start, every rule, and what to clear";
    return [
      { work, beside, ours: await timeEyes(file, tiff), baseline, target: 1 / 3 },
      { work: whole, beside: 'the same', ours: time, baseline, target: 1 / 3, peak },
    ];
  });
}
