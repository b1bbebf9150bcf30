import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { safeFileName } from '../../src/formats/file.ts';
import { readBundle, writeBundle } from '../../src/formats/project/bundle.ts';
import { projectText, readProject } from '../../src/formats/project/file.ts';
import { unzip } from '../../src/formats/zip/unzip.ts';
import { straightProject } from '../support/sites.ts';

const project = straightProject({ name: 'Tŷ Coch' });
const read = (text) =>
  readProject({ name: 'a.lx.json', bytes: typeof text === 'string' ? strToU8(text) : text });
const changed = (keys) => JSON.stringify({ ...project, ...keys });

test.each([
  ['UTF-8', Buffer.from(projectText(project))],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${projectText(project)}`)],
  ['UTF-16', Buffer.from(`\ufeff${projectText(project)}`, 'utf16le')],
])('a project reads back from %s', (_, bytes) => {
  expect(read(bytes)).toEqual(project);
});

test.each([
  [changed({ obstacels: [] }), 'a.lx.json, top level: unknown key "obstacels". Did you mean "obstacles"?'],
  [changed({ road: { ...project.road, Width: 3 } }), 'road: unknown key "Width". Did you mean "width"?'],
  [changed({ road: { ...project.road, width: 6500 } }), 'road.width: 6500 is too large'],
  [
    changed({ road: { ...project.road, width: '6.5' } }),
    'road.width: "6.5" is the wrong kind of value. Give a number.',
  ],
  [
    changed({ tracks: [{ ...project.tracks[0], speed: 70 }] }),
    'tracks[0].speed: should be a speed with its unit',
  ],
  [
    changed({ tracks: [{ ...project.tracks[0], speed: '70' }] }),
    'tracks[0].speed: should be a speed with its unit',
  ],
  [changed({ type: undefined }), 'type: is missing'],
  [changed({ type: 'AHB' }), 'type: "AHB" is not known. Use one of: "mcg"'],
  [changed({ version: 2 }), 'format version 2 is newer'],
  ['{ "obstacles": [1],\n  "obstacles": [] }', 'line 2, column 3: the key "obstacles" is given twice'],
  ['{ "a": 1\n"b": 2 }', 'line 2, column 1: a comma is missing'],
  ['['.repeat(100_000), 'nested more than 64 deep'],
  ['null', 'not a Levelcross project'],
  ['', 'the file is empty'],
])('a bad project is refused: %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

describe('bundles', () => {
  test.each(['ground.asc', 'tiles/ground.asc', '../ground.asc', 'C:\\ground.asc'])(
    '%s comes back, stored inside the folder',
    (file) => {
      const draft = { ...project, terrain: { file } };
      const bytes = writeBundle({ draft, files: { [file]: strToU8('levels'), 'unused.png': strToU8('x') } });
      expect(readBundle({ name: 'a.lx.zip', bytes })).toEqual({
        draft,
        files: { [file]: strToU8('levels') },
      });
      expect([...unzip(bytes).keys()].filter((name) => /^\.\.|[\\:]/.test(name))).toEqual([]);
    },
  );

  test('a folder zipped by hand opens', () => {
    const draft = { ...project, terrain: { file: 'ground.asc' } };
    const bytes = zipSync({
      'site/mine.lx.json': strToU8(projectText(draft)),
      'site/ground.asc': strToU8('levels'),
    });
    expect(readBundle({ name: 'site.zip', bytes }).files).toEqual({ 'ground.asc': strToU8('levels') });
  });

  test('one that is cut short, or expands past the limit, is refused', () => {
    expect(() =>
      readBundle({ name: 'a.lx.zip', bytes: writeBundle({ draft: project, files: {} }).slice(0, 90) }),
    ).toThrow(/a\.lx\.zip: .*cut short/);
    expect(() => unzip(zipSync({ zeros: new Uint8Array(3 << 20) }), undefined, 1 << 20)).toThrow(
      /more than 1 MB/,
    );
  });
});

test.each([
  ['Tŷ Coch', 'tŷ-coch'],
  ['../../etc/x', 'etc-x'],
  ['<>', 'crossing'],
  ['CON', 'con-crossing'],
])('%s makes the file name %s', (name, stem) => {
  expect(safeFileName(name)).toBe(stem);
});
