import engine from './run-engine.js';
export const { InputError, compareFiles, loadSuite, runSuite } = engine['index']();
