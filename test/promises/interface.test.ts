// What other people's programs may rely on. `npm run promise` adds new names to the record; nothing removes one.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { levelcross } from '../support/cli.ts';
import { fixture, root, scratchFolder } from '../support/paths.ts';

const RECORD = join(root, 'test', 'promises', 'interface.txt');
const stored = (name) => join(root, 'test', 'promises', 'files', name);

/** Each field as `path: type`. Parts of a project, and findings that are compared, are listed elsewhere. */
function fieldsOf(value, path) {
  if (Array.isArray(value)) return value.flatMap((entry) => fieldsOf(entry, `${path}[]`));
  if (value === null || typeof value !== 'object')
    return [`${path}: ${value === null ? 'null' : typeof value}`];
  return Object.entries(value).flatMap(([key, entry]) =>
    /(edits|keys)\[\]$|compare.*findings\[\]$/.test(path)
      ? [`${path}.${key}`]
      : fieldsOf(entry, `${path}.${key}`),
  );
}

function keysOf(schema, path) {
  const { properties = {}, items = [], additionalProperties, anyOf = [], oneOf = [] } = schema;
  return [
    ...(schema.enum ?? (schema.const === undefined ? [] : [schema.const])).map(
      (value) => `${path} = ${value}`,
    ),
    ...Object.entries(properties).flatMap(([key, inner]) => [
      `${path}.${key}`,
      ...keysOf(inner, `${path}.${key}`),
    ]),
    ...[items].flat().flatMap((inner) => keysOf(inner, `${path}[]`)),
    ...(additionalProperties ? keysOf(additionalProperties, `${path}.*`) : []),
    ...[...anyOf, ...oneOf].flatMap((inner) => keysOf(inner, path)),
  ];
}

async function libraryNames() {
  const library = await import(pathToFileURL(join(root, 'dist', 'node', 'index.js')).href);
  const barrels = [...readFileSync(join(root, 'src', 'index.ts'), 'utf8').matchAll(/from '(.+)'/g)].map(
    ([, path]) => readFileSync(join(root, 'src', path), 'utf8'),
  );
  const types = [...barrels.join('').matchAll(/export (type )?\{([^}]+)\}/g)].flatMap(([, all, names]) =>
    names
      .split(',')
      .flatMap((name) => (all || /\btype /.test(name) ? (name.match(/\w+(?=\s*$)/) ?? []) : [])),
  );
  return [
    ...Object.entries(library).map(([name, value]) => `export ${name}: ${typeof value}`),
    ...types.map((name) => `export type ${name}`),
    ...library.RULES.map(({ id }) => `rule ${id}`),
  ];
}

function commandNames() {
  const commands = [...levelcross('--help').stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(
    ([, name]) => name,
  );
  return commands.flatMap((name) =>
    [...levelcross(name, '--help').stdout.matchAll(/^ {2}(--[\w-]+)( <)?/gm)].map(
      ([, flag, value]) => `flag ${name} ${flag}${value ? ' VALUE' : ''}`,
    ),
  );
}

function jsonFields() {
  const folder = scratchFolder();
  const [project, survey] = [stored('version-1.lx.json'), fixture('humped-survey.csv')];
  const runs = [
    [
      'check',
      project,
      stored('version-1.lx.zip'),
      fixture('open-blocked-zone.lx.json'),
      'absent',
      '--evidence',
    ],
    ['hog', survey, '--vehicle', 'low-loader', '--against', survey],
    ['reprofile', survey, '--out', join(folder, 'new.csv')],
    ['setout', project],
    ['import', fixture('mill-lane.xml'), '--out', folder],
    ['export', project, '--out', join(folder, 'plan.svg')],
    ['compare', fixture('skewed-half-barrier.lx.json'), project],
  ];
  return runs.flatMap((args) =>
    fieldsOf(levelcross(...args, '--json').json(), `json ${args[0]} `).map((field) =>
      field.replace(' [].', ' '),
    ),
  );
}

test('every export, rule, flag, JSON field and project key that was promised is still there', async () => {
  const schema = JSON.parse(readFileSync(join(root, 'dist', 'project.schema.json'), 'utf8'));
  const present = new Set([
    ...(await libraryNames()),
    ...commandNames(),
    ...jsonFields(),
    ...keysOf(schema, 'project'),
  ]);
  const recorded = () => (existsSync(RECORD) ? readFileSync(RECORD, 'utf8').trim().split('\n') : []);
  if (import.meta.env.MODE === 'promise')
    writeFileSync(RECORD, `${[...new Set([...recorded(), ...present])].sort().join('\n')}\n`);

  const promised = new Set(recorded());
  expect(
    [...promised].filter((name) => !present.has(name)),
    'Promised, but gone',
  ).toEqual([]);
  expect(
    [...present].filter((name) => !promised.has(name)),
    'New: record it with `npm run promise`',
  ).toEqual([]);
});
