// Which cases a run takes.
import { resolve } from 'node:path';
import { InputError } from '../errors.ts';
import { readLastFailed } from '../output/last-failed.ts';
import type { Shard } from '../results/types.ts';
import { loadSuite } from '../suite/load.ts';
import type { Suite } from '../suite/model.ts';
import { selectCases } from '../suite/select.ts';
import type { Masker } from '../text/mask.ts';
import type { RunOptions } from './options.ts';

async function onlyLastFailed(suite: Suite, options: RunOptions, masker: Masker): Promise<Suite> {
  const failed = await readLastFailed(resolve(options.workspace, options.outputDir));
  const names = suite.cases.map(({ id }) => id).filter((id) => failed?.has(masker.text(id)));
  if (names.length > 0)
    return { ...suite, cases: selectCases(suite.cases, { names, tags: [], excludeTags: [], allowEmpty: false }) };
  return {
    ...suite,
    warnings: [
      ...suite.warnings,
      { message: 'none of the selected cases is known to have failed last time, so all of them ran' },
    ],
  };
}

export interface Chosen extends Suite {
  readonly shard?: Shard;
}

export async function chooseCases(options: RunOptions, masker: Masker, onLarge?: () => void): Promise<Chosen> {
  if (options.shard && options.lastFailed)
    throw new InputError('a shard must run all its cases: leave out --last-failed, or --shard');
  const whole = await loadSuite(options, onLarge);
  const cases = selectCases(whole.cases, options);
  const { shard, timings } = options;
  const share = shard && (await (await import('../shard/take.ts')).takeShard(cases, { shard, timings }));
  const selected = { ...whole, cases, ...share };
  return options.lastFailed ? onlyLastFailed(selected, options, masker) : selected;
}
