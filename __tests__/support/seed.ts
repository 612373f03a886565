import fc from 'fast-check';

const USUAL_RUNS = 100;
// For a long run: PROPERTY_RUNS=5000 PROPERTY_SEED=7 npx vitest run
const numRuns = Number(process.env.PROPERTY_RUNS ?? USUAL_RUNS);

fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns });

/** For a property with a count of its own, so that it too grows in a long run. */
export const runs = (usual) => Math.ceil((usual * numRuns) / USUAL_RUNS);
