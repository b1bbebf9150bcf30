import { Option, type Command } from 'commander';
import { DRAWING_UNITS } from '../../formats/import/imported.ts';

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const addReadOptions = (command: Command): Command =>
  command
    .addOption(
      new Option('--units <unit>', 'the unit of a DXF drawing, if its header is wrong').choices(
        Object.keys(DRAWING_UNITS),
      ),
    )
    .option('--profile <name>', 'the LandXML profile to use, where there are several');
