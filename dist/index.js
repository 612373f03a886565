import engine from './run-engine.js';
export const { InputError, compareFiles, loadSuite, runSuite } = await engine['index']();
