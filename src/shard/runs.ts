// Picks the result that counts for each shard, and says what is wrong with the set.
import { groupBy } from '../collections.ts';
import { InputError, type Problem } from '../errors.ts';
import type { RunResults, Shard } from '../results/types.ts';
import { listSome, plural } from '../text/format.ts';
import { formatShard } from './spec.ts';

export type ShardRun = RunResults & { readonly shard: Shard };

export function asShardRun(results: RunResults, file: string): ShardRun {
  const { shard } = results;
  if (shard) return { ...results, shard };
  throw new InputError([{ file, message: 'is not the results of a shard. Merge only runs that were given a shard' }]);
}

export const nameOf = ({ shard }: ShardRun): string => formatShard(shard);
const attemptOf = ({ shard }: ShardRun): number => shard.run_attempt ?? 0;
const startOf = (run: ShardRun): number => Date.parse(run.started_at);
const oldestFirst = (a: ShardRun, b: ShardRun): number => attemptOf(a) - attemptOf(b) || startOf(a) - startOf(b);

/** Otherwise the two are different jobs, as in a matrix of systems, and neither may stand in for the other. */
function isRerun(later: ShardRun, earlier: ShardRun): boolean {
  if (later.shard.system !== earlier.shard.system) return false;
  if (attemptOf(later) > 0) return attemptOf(later) > attemptOf(earlier);
  return startOf(later) > startOf(earlier) + Math.floor(earlier.duration * 1000);
}

/** Of the results for one shard number, oldest first. */
function chooseForShard(runs: readonly ShardRun[], errors: Problem[], warnings: Problem[]): ShardRun[] {
  const [newest, earlier] = [runs.at(-1), runs.slice(0, -1)];
  if (newest === undefined) return [];
  if (earlier.every((run, at) => isRerun(runs[at + 1] ?? newest, run))) {
    if (newest.conclusion === 'success' && earlier.some(({ conclusion }) => conclusion === 'failure')) {
      warnings.push({ message: `shard ${nameOf(newest)} passed when it was run again, after a run that failed` });
    }
    return [newest];
  }
  const each = runs.map((run) => `${run.conclusion} on ${run.shard.system}`);
  errors.push({
    message: `shard ${nameOf(newest)} has ${runs.length} results that are not re-runs of one job (${listSome(each)}), so its cases ran twice. Merge each system or suite apart, with an artifact-name of its own`,
  });
  return [runs.findLast(({ conclusion }) => conclusion === 'failure') ?? newest];
}

/** A whole workflow that is run again may plan fewer shards, which leaves the last of the old ones over. */
function withoutLeftovers(runs: readonly ShardRun[]): readonly ShardRun[] {
  const newest = runs.toSorted(oldestFirst).at(-1)?.shard;
  const current = runs.filter(({ shard }) => shard.fingerprint === newest?.fingerprint);
  const since = Math.min(...current.map(attemptOf));
  return runs.filter((run) => run.shard.index <= (newest?.count ?? 0) || attemptOf(run) >= since);
}

function planFaults(runs: readonly ShardRun[]): Problem[] {
  const plans = [...groupBy(runs, ({ shard }) => shard.fingerprint).values()];
  if (plans.length < 2) return [];
  const each = plans.map(
    (own) => `${listSome(own.map(nameOf))} split ${plural(own[0]?.shard.selected ?? 0, 'case')} one way`,
  );
  const cure = 'Give every shard the same case files, selection, timings and number of shards';
  return [{ message: `the shards belong to ${plans.length} different plans: ${each.join('; ')}. ${cure}` }];
}

function missingShards(runs: readonly ShardRun[]): Problem[] {
  const count = Math.max(...runs.map(({ shard }) => shard.count));
  const missing = Array.from({ length: count }, (_, at) => at + 1)
    .filter((index) => !runs.some(({ shard }) => shard.index === index))
    .map((index) => formatShard({ index, count }));
  if (missing.length === 0) return [];
  const which = `${missing.length === 1 ? 'shard' : 'shards'} ${listSome(missing)}`;
  return [
    { message: `no results from ${which}. See in its log whether it ran and handed them over, and run it again` },
  ];
}

/** `runs` holds one for each shard that has any, in order. */
export function chooseRuns(all: readonly ShardRun[]): {
  runs: readonly ShardRun[];
  errors: Problem[];
  warnings: Problem[];
} {
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const sorted = all.toSorted((a, b) => a.shard.index - b.shard.index || oldestFirst(a, b));
  const runs = withoutLeftovers(
    [...groupBy(sorted, ({ shard }) => shard.index).values()].flatMap((own) => chooseForShard(own, errors, warnings)),
  );
  const cancelled = runs
    .filter(({ shard }) => shard.cancelled)
    .map((run) => ({ message: `shard ${nameOf(run)} was cancelled. Run it again` }));
  return { runs, errors: [...missingShards(runs), ...planFaults(runs), ...errors, ...cancelled], warnings };
}
