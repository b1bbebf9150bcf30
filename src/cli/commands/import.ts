import { Option, type Command } from 'commander';
import { CROSSING_TYPES, STANDARDS } from '../../project/terms.ts';
import { addReadOptions, collect } from '../import/options.ts';

const HELP = `
A name is that of an alignment, a layer or a surface. It may be repeated, and * is a wildcard.
Without names the roles are guessed. A project cannot pass until what it assumes is confirmed.

Examples:
  levelcross import county.osm --out crossings
  levelcross import design.xml --road "Mill Lane" --track "*Main" --type ahb --out crossings`;

export function register(program: Command): void {
  const command = program
    .command('import')
    .summary('make projects from drawings and maps')
    .description('Writes one project for each crossing in a LandXML, DXF, OpenStreetMap or GeoJSON file.')
    .argument('<file...>', 'LandXML, DXF, OpenStreetMap XML or GeoJSON files')
    .requiredOption('--out <folder>', 'where to write the projects')
    .option('--road <name>', 'the road', collect)
    .option('--track <name>', 'a track', collect)
    .option('--obstacles <name>', 'a layer of obstacles', collect)
    .option('--terrain <name>', 'a surface, or a layer of spot levels', collect)
    .addOption(new Option('--type <type>', 'the type of crossing').choices(CROSSING_TYPES))
    .addOption(new Option('--standard <standard>', 'the standard to check against').choices(STANDARDS));
  addReadOptions(command)
    .option('--force', 'replace files in the folder that differ from the new ones')
    .option('--json', 'print one JSON object per file, one per line')
    .addHelpText('after', HELP)
    .action(async (files, options) => (await import('../import/import.ts')).run(files, options));
}
