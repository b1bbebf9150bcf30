import { expose } from 'comlink';
import type { Terrain } from '../../geometry/terrain/terrain.ts';
import type { Design } from '../../src/drawing/pack/design.ts';
import { compareDesigns } from '../../src/drawing/revision/comparison.ts';
import { designOf, exportComparison, exportDesign } from '../../src/formats/export/export.ts';
import type { ComparisonFormat, ExportFormat } from '../../src/formats/export/formats.ts';
import type { Progress } from '../../src/formats/file.ts';
import type { Bundle } from '../../src/formats/project/bundle.ts';
import { buildSite } from '../../src/site/build.ts';

/** The check is made afresh from the project and its own files, so that no export rests on a stale one. */
async function checked({ draft, files }: Bundle): Promise<Design> {
  const terrain =
    draft.terrain && (await (await import('../../src/formats/terrain/load.ts')).loadTerrain(draft, files));
  return designOf(buildSite(draft, { terrain }), files);
}

const exporter = {
  async write(project: Bundle, format: ExportFormat, progress: Progress): Promise<Uint8Array> {
    return exportDesign(await checked(project), format, { files: project.files, progress });
  },
  async writeChanges(
    before: Bundle,
    after: Bundle,
    format: ComparisonFormat,
    progress: Progress,
  ): Promise<Uint8Array> {
    const comparison = compareDesigns(await checked(before), await checked(after));
    return exportComparison(comparison, format, { files: after.files, progress });
  },
  /** A site holds functions, which cannot be sent; its terrain lets the page build it again. */
  async check(project: Bundle): Promise<Omit<Design, 'site'> & { terrain?: Terrain }> {
    const { site, ...rest } = await checked(project);
    return { ...rest, terrain: site.terrain };
  },
};

export type Exporter = typeof exporter;
expose(exporter);
