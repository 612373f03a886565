// The library. Whatever is exported here must keep working.
export type { Comparison } from './compare/types.ts';
export { InputError, type Problem } from './errors.ts';
export { type CompareFilesOptions, compareFiles } from './library/compare.ts';
export type { LoadOptions, RunOptions } from './library/options.ts';
export { type CaseSummary, loadSuite, runSuite, type SuiteSummary } from './library/suite.ts';
export type { CaseFormat, Check, Comparer, Plugin, PluginContext, PluginFactory } from './plugins/types.ts';
export type { Reporter, RunEvent } from './results/events.ts';
export type { CaseResult, RunResults, Status } from './results/types.ts';
