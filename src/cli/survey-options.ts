import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  CHAINAGE_UNITS,
  COLUMN_ROLES,
  LEVEL_UNITS,
  type ColumnRole,
  type ReadOptions,
} from '../formats/survey/options.ts';
import {
  HOG_CATEGORIES,
  HOG_LIMIT_NAMES,
  WHEELBASE_RANGE,
  type HogCategory,
  type HogLimit,
} from '../standards/hog.ts';
import { numberBetween } from './arguments.ts';

/** The flags that `hog` and `reprofile` share. */
export interface SurveyFlags extends ReadOptions {
  category: HogCategory;
  limit: HogLimit;
  wheelbase?: number;
  json?: boolean;
}

export const chainageList = (text: string): number[] => text.split(',').map(numberBetween(-1e8, 1e8));

function rails(text: string): number[] {
  if (!text.includes(',')) throw new InvalidArgumentError('Give two chainages in metres, such as 50,51.435.');
  return chainageList(text);
}

/** A parser for a list of words out of some choices. */
export function listOf<Word extends string>(choices: readonly Word[]): (text: string) => Word[] {
  return (text) =>
    text.split(',').map((word) => {
      const known = choices.find((choice) => choice === word.trim().toLowerCase());
      if (known) return known;
      throw new InvalidArgumentError(`Use ${choices.join(', ')}, with commas between.`);
    });
}

export function addSurveyOptions(command: Command, limit: HogLimit): Command {
  const choice = (flags: string, about: string, choices: readonly string[]): Option =>
    new Option(flags, about).choices(choices);
  return command
    .addOption(
      choice(
        '--category <category>',
        'wheelbases of 11.5, 9.75, 8.5, 8.5, 6.5 and 4 m',
        HOG_CATEGORIES,
      ).default('cat1'),
    )
    .option(
      '--wheelbase <metres>',
      "replace the category's wheelbase",
      numberBetween(WHEELBASE_RANGE.min, WHEELBASE_RANGE.max),
    )
    .addOption(choice('--limit <limit>', '150, 115 or 75 mm', HOG_LIMIT_NAMES).default(limit))
    .option('--json', 'print one JSON object per file, one per line')
    .optionsGroup('How the file is read:')
    .option(
      '--rails <from,to>',
      'chainages of the outermost rails in metres, where no code marks them',
      rails,
    )
    .option(
      '--columns <list>',
      `what each column holds, from: ${COLUMN_ROLES.join(', ')}`,
      listOf<ColumnRole>(COLUMN_ROLES),
    )
    .addOption(choice('--level-unit <unit>', 'unit of the levels', LEVEL_UNITS))
    .addOption(choice('--chainage-unit <unit>', 'unit of the chainages or coordinates', CHAINAGE_UNITS))
    .addOption(choice('--decimal <mark>', 'the decimal mark', ['.', ',']))
    .option('--sheet <name>', 'read one sheet of a workbook');
}
