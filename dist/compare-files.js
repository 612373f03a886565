#!/usr/bin/env node
import engine from './check-engine.js';
await engine['compare-files']();
