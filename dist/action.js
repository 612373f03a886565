import engine from './run-engine.js';
await engine['action']();
