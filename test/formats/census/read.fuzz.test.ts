import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCensus } from '../../../src/formats/census/read.ts';
import { InputError } from '../../../src/project/input-error.ts';
import { trafficOf } from '../../../src/site/traffic/traffic.ts';
import { fixture } from '../../support/paths.ts';
import { straightProject } from '../../support/sites.ts';

const sample = readFileSync(fixture('made-up-census.csv'), 'utf8');
const scraps = fc.oneof(
  fc.string({ maxLength: 4 }),
  fc.constantFrom(',', '\n', '"', '24:00', '-06:15', '1e99', 'Total', 'End', 'Direction', '46083.5'),
);
const damaged = fc
  .array(fc.tuple(fc.nat(sample.length), fc.nat(12), scraps), { maxLength: 4 })
  .map((cuts) =>
    cuts.reduce((text, [at, length, scrap]) => text.slice(0, at) + scrap + text.slice(at + length), sample),
  )
  .map((text) => new TextEncoder().encode(text));

test('any file gives a census that a project can hold, or a clear refusal', async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof({ arbitrary: damaged, weight: 5 }, fc.uint8Array()), async (bytes) => {
      const reading = await readCensus({ name: 'counts.csv', bytes }).catch((error) => error);
      if (reading instanceof Error) return void expect(reading).toBeInstanceOf(InputError);
      const traffic = trafficOf({ project: straightProject({ traffic: { census: reading.census } }) });
      expect(
        Object.values(traffic).filter((value) => typeof value === 'number' && !Number.isFinite(value)),
      ).toEqual([]);
    }),
  );
});
