import { randomInt } from 'node:crypto';
import type { Shuffle } from '../run/context.ts';
import { capacityFor } from '../schedule/capacity.ts';
import { detectMachine } from '../schedule/machine.ts';
import { formatShard } from '../shard/spec.ts';
import type { Case } from '../suite/model.ts';
import type { RunOptions } from './options.ts';

const SEEDS = 1e9;

/** With `=`, since a value may start with a dash. */
const flags = (name: string, ...values: readonly (string | number | undefined)[]): string[] =>
  values.flatMap((value) => (value === undefined ? [] : `--${name}=${value}`));

function selection(options: RunOptions, cases: readonly Case[]): string[] {
  const { shard, lastFailed } = options;
  // The list of failures changes with this run, and a plan's timings are gone after it.
  if (lastFailed || shard?.timingsHash !== undefined) return cases.flatMap(({ id }) => flags('test-case', id));
  return [
    ...flags('test-case', ...options.names),
    ...flags('filter', options.filter),
    ...flags('tag', ...options.tags),
    ...flags('exclude-tag', ...options.excludeTags),
    ...(options.allowEmpty ? ['--allow-empty'] : []),
    ...(shard ? [...flags('shard', formatShard(shard)), ...flags('timings', options.timings)] : []),
  ];
}

/** Draws the seed if none is given. `cases` are those that the run has chosen. */
export function shuffleFor(options: RunOptions, cases: readonly Case[]): Shuffle | undefined {
  const { shuffle = false, workers } = options;
  if (shuffle === false) return undefined;
  const seed = shuffle === true ? randomInt(SEEDS) : shuffle;
  return {
    seed,
    sameRun: [
      ...options.cases.map((file) => (file.startsWith('-') ? `./${file}` : file)),
      ...selection(options, cases),
      ...flags('workers', workers && capacityFor(detectMachine(), options).workers),
      ...flags('cpu-cores', options.cpuCores),
      ...flags('memory-mb', options.memoryMb),
      ...flags('retries', options.retries || undefined),
    ],
  };
}
