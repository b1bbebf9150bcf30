import fc from 'fast-check';

// The same cases every run. `npm run fuzz` tries many more, and FUZZ_SEED and FUZZ_RUNS choose others.
if (import.meta.env.MODE === 'long') process.env.FUZZ_RUNS ??= '5000';
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 4041),
  numRuns: Number(process.env.FUZZ_RUNS ?? 60),
});
