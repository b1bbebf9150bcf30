import { Option, type Command } from 'commander';
import { EXPORT_FORMATS, type ExportFormat } from '../../formats/export/formats.ts';
import { extensionOf } from '../../formats/file.ts';
import { InputError } from '../../project/input-error.ts';
import { eachFile, print, printJson } from '../outcome.ts';

interface Options {
  out: string;
  table?: 'particulars' | 'schedule';
  json?: boolean;
}

const FORMATS = Object.keys(EXPORT_FORMATS) as ExportFormat[];

function formatOf({ out, table }: Options): ExportFormat {
  const suited = FORMATS.filter((format) => EXPORT_FORMATS[format].ending === `.${extensionOf(out)}`);
  const format = suited.find((other) => other === (table ?? other));
  if (format) return format;
  if (table)
    throw new InputError({
      file: out,
      problem: 'a table is written as CSV',
      cure: 'End the name with .csv, or leave out --table.',
    });
  const endings = new Set(FORMATS.map((other) => EXPORT_FORMATS[other].ending));
  throw new InputError({
    file: out,
    problem: 'the name does not say which format to write',
    cure: `End it with one of ${[...endings].join(', ')}.`,
  });
}

async function run(file: string, options: Options): Promise<void> {
  const [format, { out }] = [formatOf(options), options];
  const [{ loadProject }, { writeOutput }, { designOf, exportDesign }] = await Promise.all([
    import('../load-project.ts'),
    import('../files.ts'),
    import('../../formats/export/export.ts'),
  ]);
  await eachFile([file], options.json, async () => {
    const { site, files, inputs } = await loadProject(file);
    const design = designOf(site, files);
    writeOutput(out, await exportDesign(design, format, { files }), inputs);
    const {
      fingerprint,
      report: { verdict },
    } = design;
    if (options.json) printJson({ file, out, format, verdict, fingerprint });
    else print(`Wrote ${out} (verdict ${verdict}, fingerprint ${fingerprint}).`);
  });
}

export function register(program: Command): void {
  const formats = Object.values(EXPORT_FORMATS).map(
    ({ ending, title, detail }) => `  ${ending.padEnd(10)}${title}. ${detail}`,
  );
  program
    .command('export')
    .summary('write a project as a PDF pack, a drawing or a model')
    .description(
      'Writes a project in the format that the end of the name asks for. Exits 0 once written, whatever the verdict.',
    )
    .argument('<project>', 'a project file (*.lx.json) or bundle (*.lx.zip)')
    .requiredOption('--out <file>', 'the file to write')
    .addOption(
      new Option('--table <table>', 'which table a .csv holds (default: particulars)').choices([
        'particulars',
        'schedule',
      ]),
    )
    .option('--json', 'print what was written as one JSON object')
    .addHelpText(
      'after',
      `\nFormats:\n${formats.join('\n')}\n\nExample:\n  levelcross export mill-lane.lx.json --out mill-lane.pdf`,
    )
    .action(run);
}
