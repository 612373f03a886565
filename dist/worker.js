import engine from './check-engine.js';
await engine['worker']();
