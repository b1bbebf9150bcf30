export { writeGeoJson } from '../formats/geojson/write.ts';
export { importFile, type ImportOptions, type ImportResult } from '../formats/import/import-file.ts';
export { writeLandXml } from '../formats/landxml/write.ts';
