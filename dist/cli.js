#!/usr/bin/env node
import engine from './run-engine.js';
await engine['cli']();
