// Runs each file of rows/, or those whose names are given. A file's default export returns its rows.
// It is bundled as the product is, since a TypeScript loader slows the code, and it runs from the checkout's root.
import { cpus } from 'node:os';

const wanted = process.argv.slice(2);
const files = Object.entries(import.meta.glob('./rows/*.ts')).filter(
  ([file]) => wanted.length === 0 || wanted.some((name) => file.includes(name)),
);

const ratio = (value) => (value < 1 ? `${(1 / value).toFixed(1)} times faster` : `${value.toFixed(1)} times`);
const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;

console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}\n`);
console.log('| Work | Beside | ms | Ratio | Target | Peak memory | Met |\n|---|---|---|---|---|---|---|');
for (const [, load] of files) {
  const { default: measure } = await load();
  for (const { work, beside, ours, baseline, target, peak, mostPeak = Infinity } of await measure()) {
    const met = ours / baseline <= target && (peak ?? 0) <= mostPeak;
    const memory = peak
      ? megabytes(peak)
      : `${megabytes(process.resourceUsage().maxRSS * 1024)} (whole bench)`;
    const times = `${ours.toFixed(1)} / ${baseline.toFixed(1)}`;
    console.log(
      `| ${[work, beside, times, ratio(ours / baseline), ratio(target), memory, met ? 'yes' : 'NO'].join(' | ')} |`,
    );
  }
}
