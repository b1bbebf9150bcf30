import { designOf, exportDesign, type ExportOptions } from '../formats/export/export.ts';
import type { ExportFormat } from '../formats/export/formats.ts';
import type { Site } from '../site/site.ts';

export { fingerprintOf } from '../project/fingerprint.ts';
export type { ExportFormat, ExportOptions };

/** Checks a site and gives the bytes of one export. */
export const exportSite = async (
  site: Site,
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<Uint8Array> => exportDesign(designOf(site, options.files), format, options);
