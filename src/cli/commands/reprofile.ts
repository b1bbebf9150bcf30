import { InvalidArgumentError, type Command } from 'commander';
import { numberBetween } from '../arguments.ts';
import type { ReprofileFlags } from '../reprofile-survey.ts';
import { addSurveyOptions, chainageList } from '../survey-options.ts';

/** `1:20`, `1 in 20`, `5%` or `0.05`. */
function gradient(text: string): number {
  const run = /^1\s*(?::|in)\s*(.+)$/.exec(text)?.[1];
  const value = run ? 1 / Number(run) : text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text);
  if (value > 0 && value < 1) return value;
  throw new InvalidArgumentError('Give a gradient such as 1:20, 5% or 0.05.');
}

export function register(program: Command): void {
  const command = program
    .command('reprofile')
    .summary('find new road levels that pass, for the least cut and fill')
    .description(
      'Writes new levels that meet the limit over the wheelbase and the shorter ones. The rails and the ends of the survey stay where they are.',
    )
    .argument('<survey>', 'a CSV, text or .xlsx file')
    .requiredOption('--out <file.csv>', 'where to write Chainage, Level, Cut and Fill');
  addSurveyOptions(command, 'design')
    .optionsGroup('What may be built:')
    .option('--fill-only', 'cut nothing')
    .option('--max-cut <metres>', 'the deepest cut', numberBetween(0, 100))
    .option('--max-fill <metres>', 'the deepest fill', numberBetween(0, 100))
    .option('--fixed <chainages>', 'other points that must stay, such as 32,71.5', chainageList)
    .option('--max-gradient <gradient>', 'the steepest approach, such as 1:20 or 5%', gradient)
    .option(
      '--smoothness <share>',
      'extra earthwork allowed for a smoother road; 0 gives the least (default: 0.25)',
      numberBetween(0, 5),
    )
    .option('--width <metres>', 'of the road, for volumes (default: 6)', numberBetween(0.1, 100))
    .addHelpText('after', '\nExample:\n  levelcross reprofile mill-lane.csv --out new-levels.csv --fill-only')
    .action(async (file: string, flags: ReprofileFlags) =>
      (await import('../reprofile-survey.ts')).writeNewLevels(file, flags),
    );
}
