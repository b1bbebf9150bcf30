import type { Command } from 'commander';
import { numberBetween } from '../arguments.ts';
import { print, printJson } from '../outcome.ts';

// The browser keeps projects by address, so the port stays the same from run to run.
const DEFAULT_PORT = 4041;

async function run({ port, open, json }: { port: number; open?: boolean; json?: boolean }): Promise<void> {
  const { serveApp, openInBrowser } = await import('../server.ts');
  const url = await serveApp(Math.trunc(port));
  if (json) printJson({ url });
  else print(`Levelcross is at ${url}\nPress Ctrl+C to stop.`);
  if (open) openInBrowser(url);
}

export function register(program: Command): void {
  program
    .command('serve')
    .summary('serve the app on this computer')
    .description('Serves the built app on 127.0.0.1, to this computer only.')
    .option('--port <number>', 'the port; 0 takes any that is free', numberBetween(0, 65_535), DEFAULT_PORT)
    .option('--open', 'open it in the default browser')
    .option('--json', 'print the address as JSON')
    .action(run);
}
