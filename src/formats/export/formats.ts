/** What a project can be exported as: the end of the file's name, and what the file is. */
export const EXPORT_FORMATS = {
  pdf: {
    ending: '.pdf',
    title: 'Submission pack',
    detail: 'PDF: summary, plans, sections, schedule and findings',
  },
  html: {
    ending: '.html',
    title: 'Review page',
    detail: 'One web page that opens offline, and reopens in Levelcross',
  },
  dxf: { ending: '.dxf', title: 'CAD drawing', detail: 'DXF in metres on the site’s grid, on named layers' },
  svg: { ending: '.svg', title: 'Ground plan', detail: 'SVG sheet at true scale' },
  landxml: { ending: '.xml', title: 'Alignments', detail: 'LandXML with profiles and cant' },
  geojson: {
    ending: '.geojson',
    title: 'Map features',
    detail: 'GeoJSON in WGS 84; needs a coordinate system',
  },
  glb: { ending: '.glb', title: '3D model', detail: 'Binary glTF' },
  particulars: { ending: '.csv', title: 'Order particulars', detail: 'CSV table to edit in a spreadsheet' },
  schedule: { ending: '.csv', title: 'Equipment schedule', detail: 'CSV with setting-out coordinates' },
} as const;
export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** What a comparison can be written as. */
export const COMPARISON_FORMATS = ['pdf', 'html', 'svg'] as const;
export type ComparisonFormat = (typeof COMPARISON_FORMATS)[number];
