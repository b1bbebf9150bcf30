import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBundle, writeBundle } from '../../src/formats/project/bundle.ts';
import { applyEdits } from '../../src/project/edit.ts';
import { InputError } from '../../src/project/input-error.ts';
import { CROSSING_TYPES } from '../../src/project/terms.ts';
import { checkProject } from '../../src/rules/check.ts';
import { fixture } from '../support/paths.ts';

const examples = ['skewed-half-barrier', 'open-blocked-zone', 'footpath-poor-sighting'].map((name) =>
  JSON.parse(readFileSync(fixture(`${name}.lx.json`), 'utf8')),
);

function expectResultOrClearError(bytes) {
  let report;
  try {
    report = checkProject(readBundle({ name: 'fuzz', bytes }).draft);
  } catch (error) {
    if (error instanceof InputError) return;
    throw error;
  }
  const text = JSON.stringify(report, (_, value) =>
    typeof value === 'number' && !Number.isFinite(value) ? 'NaN' : value,
  );
  expect(text.match(/.{0,200}(NaN|Infinity|undefined)/)?.[0]).toBeUndefined();
}

const pathsIn = (node, path = []) =>
  typeof node === 'object'
    ? Object.entries(node).flatMap(([key, value]) => [[...path, key], ...pathsIn(value, [...path, key])])
    : [];

test('any value, anywhere in a project of any type, gives a report or a clear error', () => {
  const value = fc.oneof(
    fc.constantFrom(undefined, 0, -1, 1e-9, 0.3, 49, 999, 1e7, '1 mph', '300 mph'),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const mutated = fc
    .constantFrom(...examples)
    .chain((project) =>
      fc
        .tuple(
          fc.constantFrom(...pathsIn(project)),
          value,
          fc.constantFrom(...CROSSING_TYPES),
          fc.constantFrom('gb', 'ie'),
        )
        .map(([path, next, type, standard]) =>
          applyEdits({ ...project, type, standard }, [{ path, value: next }]),
        ),
    );
  fc.assert(
    fc.property(mutated, (project) => expectResultOrClearError(Buffer.from(JSON.stringify(project)))),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
});

test('a damaged file or bundle gives a report or a clear error', () => {
  const wholes = [
    Buffer.from(JSON.stringify(examples[1])),
    Buffer.from(writeBundle({ draft: examples[1], files: {} })),
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...wholes),
      fc.nat(),
      fc.nat(8),
      fc.uint8Array({ maxLength: 4 }),
      (whole, at, cut, put) => {
        const from = at % whole.length;
        expectResultOrClearError(Buffer.concat([whole.subarray(0, from), put, whole.subarray(from + cut)]));
      },
    ),
  );
});
