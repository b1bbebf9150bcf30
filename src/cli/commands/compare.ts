import type { Command } from 'commander';
import { COMPARISON_FORMATS, type ComparisonFormat } from '../../formats/export/formats.ts';
import { extensionOf } from '../../formats/file.ts';
import { InputError } from '../../project/input-error.ts';
import { print, printJson, recordVerdict } from '../outcome.ts';

interface Options {
  out?: string;
  json?: boolean;
}

function formatOf(out: string): ComparisonFormat {
  const format = COMPARISON_FORMATS.find((known) => known === extensionOf(out));
  if (format) return format;
  throw new InputError({
    file: out,
    problem: 'the name does not say which format to write',
    cure: 'End it with .pdf, .html or .svg.',
  });
}

async function run(earlier: string, later: string, { out, json }: Options): Promise<void> {
  const target = out === undefined ? undefined : { out, format: formatOf(out) };
  const [
    { loadProject },
    { writeOutput },
    { comparisonJson, comparisonText },
    { compareDesigns },
    { designOf, exportComparison },
  ] = await Promise.all([
    import('../load-project.ts'),
    import('../files.ts'),
    import('../comparison-text.ts'),
    import('../../drawing/revision/comparison.ts'),
    import('../../formats/export/export.ts'),
  ]);
  const [before, after] = [await loadProject(earlier), await loadProject(later)];
  const comparison = compareDesigns(designOf(before.site, before.files), designOf(after.site, after.files));
  if (target) {
    const bytes = await exportComparison(comparison, target.format, { files: after.files });
    writeOutput(target.out, bytes, [...before.inputs, ...after.inputs]);
  }
  recordVerdict(comparison.after.report.verdict);
  if (json) printJson(comparisonJson([earlier, later], comparison));
  else print(comparisonText([earlier, later], comparison));
}

export function register(program: Command): void {
  program
    .command('compare')
    .summary('show what changed between two versions of a project')
    .description(
      'Lists the findings that changed, what moved on the plan, and the values that differ. The exit status is that of the later version.',
    )
    .argument('<earlier>', 'a project file or bundle')
    .argument('<later>', 'the version to set against it')
    .option('--out <file>', 'also write the changes with an overlay, as .pdf, .html or .svg')
    .option('--json', 'print the comparison as one JSON object')
    .addHelpText('after', '\nExample:\n  levelcross compare rev-a.lx.json rev-b.lx.json --out changes.pdf')
    .action(run);
}
