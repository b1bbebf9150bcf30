import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './support/paths.ts';

/** Top to bottom. A folder may import from itself and from those after it. */
const FLOORS = [
  'viewer/',
  'src/index.ts',
  'src/cli/',
  'src/library/',
  'src/formats/',
  'src/model/',
  'src/drawing/',
  'src/rules/',
  'src/site/',
  'src/survey/',
  'src/standards/',
  'src/findings/',
  'src/project/',
  'geometry/',
  'package.json',
];
const floorOf = (path) => FLOORS.findIndex((floor) => path.startsWith(floor));

const sources = ['viewer', 'src', 'geometry'].flatMap((top) =>
  readdirSync(join(root, top), { recursive: true })
    .map((name) => `${top}/${String(name).replaceAll('\\', '/')}`)
    .filter((path) => /\.tsx?$/.test(path)),
);
const imports = sources.flatMap((file) =>
  [
    ...readFileSync(join(root, file), 'utf8').matchAll(
      /(?:\} from|^import(?: .* from)?|^export \* from|\bimport\() ?'([^']+)'/gm,
    ),
  ].map(([, name]) => ({
    file,
    name: name.startsWith('.') ? posix.join(posix.dirname(file), name) : name,
    local: name.startsWith('.'),
  })),
);
const listed = (found) => found.map(({ file, name }) => `${file} imports ${name}`);

test('every source file is on a floor, and imports are found', () => {
  expect(sources.filter((file) => floorOf(file) < 0)).toEqual([]);
  expect(imports.length).toBeGreaterThan(sources.length);
});

test('imports point only down', () => {
  expect(listed(imports.filter(({ file, name, local }) => local && floorOf(name) < floorOf(file)))).toEqual(
    [],
  );
});

test("only the command line uses Node's own modules", () => {
  const nodeOnly = ({ name }) => name.startsWith('node:') || name.startsWith('src/cli/');
  expect(listed(imports.filter((found) => nodeOnly(found) && !found.file.startsWith('src/cli/')))).toEqual(
    [],
  );
});

test('the engine uses none of the libraries of the screen', () => {
  const ofTheScreen = /^(@?react|konva|three|zustand|radix-ui|lucide|idb-keyval|comlink)/;
  expect(
    listed(imports.filter(({ file, name }) => ofTheScreen.test(name) && !file.startsWith('viewer/'))),
  ).toEqual([]);
});
