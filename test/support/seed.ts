import fc from 'fast-check';

// The same cases every run. FUZZ_SEED and FUZZ_RUNS explore further on demand.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 4041),
  numRuns: Number(process.env.FUZZ_RUNS ?? 60),
});
