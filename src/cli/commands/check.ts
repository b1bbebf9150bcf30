import type { Command } from 'commander';
import { eachFile, print, printJson, recordVerdict } from '../outcome.ts';

interface Options {
  json?: boolean;
  evidence?: boolean;
  problems?: boolean;
}

async function run(files: string[], options: Options): Promise<void> {
  const [{ loadProject }, { checkSite }, { reportText }] = await Promise.all([
    import('../load-project.ts'),
    import('../../rules/check.ts'),
    import('../report-text.ts'),
  ]);
  await eachFile(files, options.json, async (file) => {
    const report = checkSite((await loadProject(file)).site);
    recordVerdict(report.verdict);
    if (!options.json) return print(reportText(file, report, options.problems));
    const findings = report.findings.map((finding) =>
      options.evidence ? finding : { ...finding, evidence: undefined },
    );
    printJson({ file, ...report, findings });
  });
}

export function register(program: Command): void {
  program
    .command('check')
    .summary('run every rule on projects')
    .description('Runs every rule on each project and lists the findings, worst first.')
    .argument('<project...>', 'project files (*.lx.json) or bundles (*.lx.zip)')
    .option('--problems', 'list only what fails, is incomplete or needs review')
    .option('--json', 'print one JSON object per file, one per line')
    .option('--evidence', 'with --json, add the geometry behind each finding')
    .addHelpText('after', '\nExample:\n  levelcross check mill-lane.lx.json --problems')
    .action(run);
}
