import type { Command } from 'commander';
import { numberBetween } from '../arguments.ts';
import { addReadOptions, collect } from '../import/options.ts';

export function register(program: Command): void {
  const command = program
    .command('setout')
    .summary('list points along alignments')
    .description('Lists points along each alignment of a project, LandXML or DXF file, in metres.')
    .argument('<file...>', 'project, LandXML or DXF files')
    .option('--step <metres>', 'distance between points', numberBetween(0.001, 1e6), 10)
    .option('--name <name>', 'only this alignment or layer; * is a wildcard; may be repeated', collect);
  addReadOptions(command)
    .option('--json', 'print one JSON object per file, one per line')
    .addHelpText('after', '\nExample:\n  levelcross setout design.xml --step 5 --name "Up Main"')
    .action(async (files, options) => (await import('../import/setout.ts')).run(files, options));
}
