import { Option, type Command } from 'commander';
import { MITIGATIONS } from '../../standards/hog.ts';
import { numberBetween } from '../arguments.ts';
import type { HogFlags } from '../check-surveys.ts';
import { addSurveyOptions, listOf } from '../survey-options.ts';

const EXAMPLES = `
Examples:
  levelcross hog mill-lane.csv --category cat2
  levelcross hog mill-lane.xlsx --rails 50,54.84 --record mill-lane.pdf --site "Mill Lane"
  levelcross hog surveys/*.csv --csv results.csv`;

export function register(program: Command): void {
  const command = program
    .command('hog')
    .summary('check level surveys for grounding')
    .description(
      'Finds the exact hog of each level survey and checks it against NR/L3/TRK/4041. Several surveys give a table, worst first.',
    )
    .argument('<survey...>', 'CSV, text or .xlsx files, or folders of them');
  addSurveyOptions(command, 'maintenance')
    .optionsGroup('What was seen on site:')
    .addOption(
      new Option('--surface <condition>', 'defective if potholes could ground a vehicle').choices([
        'sound',
        'defective',
      ]),
    )
    .option(
      '--mitigation <list>',
      `what is there already, from: ${MITIGATIONS.join(', ')}`,
      listOf(MITIGATIONS),
    )
    .option('--misuse', 'the crossing has a history of misuse')
    .option(
      '--accuracy <metres>',
      'warn if the margin is less than this (default: 0.005)',
      numberBetween(0, 1),
    )
    .optionsGroup('Further checks and records:')
    .option(
      '--vehicle <vehicle>',
      'low-loader, coach, transporter, farm-trailer, or in metres: WHEELBASE,CLEARANCE[,FRONT OVERHANG,ITS CLEARANCE,REAR OVERHANG,ITS CLEARANCE]',
    )
    .option('--against <survey>', 'show what has moved since an earlier survey')
    .option('--csv <file>', 'write a row for each survey, worst first')
    .option('--record <file.pdf>', 'write the one-page inspection record of one survey')
    .option('--site <name>', 'for the record')
    .option('--date <date>', 'for the record')
    .option('--inspector <name>', 'for the record')
    .option('--notes <text>', 'for the record')
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], flags: HogFlags) =>
      (await import('../check-surveys.ts')).checkSurveys(files, flags),
    );
}
