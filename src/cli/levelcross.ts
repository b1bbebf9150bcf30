#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { VERSION } from '../project/version.ts';
import { register as check } from './commands/check.ts';
import { register as compare } from './commands/compare.ts';
import { register as exportProject } from './commands/export.ts';
import { register as hog } from './commands/hog.ts';
import { register as importFile } from './commands/import.ts';
import { register as reprofile } from './commands/reprofile.ts';
import { register as serve } from './commands/serve.ts';
import { register as setout } from './commands/setout.ts';
import { EXIT, reportError } from './outcome.ts';

const program = new Command('levelcross')
  .description('Designs and checks the geometry of railway level crossings.')
  .version(VERSION)
  .showHelpAfterError('Add --help to see how the command is used.')
  .addHelpText(
    'afterAll',
    '\nExit status: 0 nothing fails, 1 a fail or incomplete, 2 an input could not be used.',
  )
  .exitOverride();

// A command imports its engine only when it runs, so that the others start quickly.
for (const register of [serve, check, hog, reprofile, setout, importFile, exportProject, compare])
  register(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.unusable;
  else reportError(error);
});
