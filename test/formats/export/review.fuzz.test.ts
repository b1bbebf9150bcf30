import fc from 'fast-check';
import { expect, test } from 'vitest';
import { projectLink, readReviewPage } from '../../../src/formats/review/embedded.ts';
import { InputError } from '../../../src/index.ts';
import { straightProject } from '../../support/sites.ts';

const read = (page) => readReviewPage({ name: 'a.html', bytes: new TextEncoder().encode(page) });

test('a project of any name comes back from its page', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), (name) => {
    const draft = straightProject({ name });
    expect(read(projectLink({ draft, files: {} })).draft).toEqual(draft);
  });
  fc.assert(property);
});

test('a damaged page gives a project or a clear error', () => {
  const link = projectLink({ draft: straightProject(), files: {} });
  const property = fc.property(
    fc.nat(link.length),
    fc.nat(40),
    fc.string({ unit: 'binary' }),
    (at, cut, put) => {
      try {
        expect(read(link.slice(0, at) + put + link.slice(at + cut)).draft.format).toBe('levelcross');
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).toMatch(/^a\.html/);
      }
    },
  );
  fc.assert(property);
});
