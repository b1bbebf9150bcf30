import { strToU8, zipSync } from 'fflate';
import { lineOf } from '../geometry/chord/brute-force.ts';

export const steps = (from, to, step = 1) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, i) => from + i * step);

/** Two slopes that meet at chainage 50. Its hog is `slope` x wheelbase / 2. */
export const apex =
  (slope = 0.03) =>
  (chainage) =>
    10 + slope * (50 - Math.abs(chainage - 50));

/** A made-up line with a level every metre, and rails at 49 and 51. */
export const road = (level, { chainages = steps(0, 100), ...rest } = {}) => ({
  name: 'Level',
  rails: [49, 51],
  ...lineOf(chainages.map((chainage) => [chainage, level(chainage)])),
  ...rest,
});

export const fileOf = (content, name = 'site.csv') => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});

/** An `.xlsx` file with these sheets, its text in a shared table as Excel writes it. */
export function workbook(sheets, edit = (xml) => xml) {
  const strings = [];
  const cell = (value, column, row) => {
    const at = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (value === '') return `<c ${at} s="1"/>`;
    return typeof value === 'number'
      ? `<c ${at}><v>${value.toPrecision(17)}</v></c>`
      : `<c ${at} t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const sheetXml = (rows) =>
    `<worksheet><sheetData>${rows.map((row, i) => `<row r="${i + 1}">${row.map((value, j) => cell(value, j, i)).join('')}</row>`).join('')}</sheetData></worksheet>`;
  const names = Object.keys(sheets);
  const parts = Object.fromEntries(
    names.map((name, i) => [`xl/worksheets/sheet${i}.xml`, edit(sheetXml(sheets[name]))]),
  );
  parts['xl/sharedStrings.xml'] =
    `<sst>${strings.map((text) => `<si><t>${text.replaceAll('&', '&amp;')}</t></si>`).join('')}</sst>`;
  parts['xl/workbook.xml'] =
    `<workbook><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="rId${i}"/>`).join('')}</sheets></workbook>`;
  parts['xl/_rels/workbook.xml.rels'] =
    `<Relationships>${names.map((_, i) => `<Relationship Id="rId${i}" Target="worksheets/sheet${i}.xml"/>`).join('')}</Relationships>`;
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
    mtime: '2020-01-01',
  });
}
