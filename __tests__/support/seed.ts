import fc from 'fast-check';

// For a long run: PROPERTY_RUNS=20000 PROPERTY_SEED=7 npx vitest run
fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 100),
});
