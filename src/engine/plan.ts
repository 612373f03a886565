// Decides how many shards there are, and freezes the timings by which they split.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { sum } from '../collections.ts';
import { InputError, type Problem } from '../errors.ts';
import { expectedSeconds } from '../history/estimates.ts';
import { readHistory } from '../history/store.ts';
import { LIMITS } from '../limits.ts';
import { type Group, groupCases, type Member } from '../shard/groups.ts';
import { formatShard } from '../shard/spec.ts';
import { assignShards, fingerprintOf } from '../shard/take.ts';
import { readTimings, type Timings, writeTimings } from '../shard/timings.ts';
import { loadSuite } from '../suite/load.ts';
import type { Case } from '../suite/model.ts';
import { selectCases } from '../suite/select.ts';
import { formatSeconds, plural } from '../text/format.ts';
import { shortHash } from '../text/hash.ts';
import { Masker } from '../text/mask.ts';
import type { RunOptions } from './options.ts';

/** What `plan --output-format json` prints. */
interface Plan {
  readonly version: 1;
  readonly matrix: { readonly shard: readonly string[] };
  readonly total: number;
  readonly fingerprint: string;
  readonly shards: readonly { readonly shard: string; readonly seconds: number; readonly cases: readonly string[] }[];
  readonly warnings: readonly Problem[];
}

/** On a machine with that many cores, if they never idle. */
function secondsOf(members: readonly Member[], machineCores: number): number {
  const work = sum(members.map(({ ms, cores }) => ms * Math.min(cores, machineCores)));
  return Math.round(members.reduce((most, { ms }) => Math.max(most, ms), work / machineCores)) / 1000;
}

/** The fewest shards that meet the target, or that come as near as the longest group lets them. */
function countFor(groups: readonly Group[], targetSeconds: number, cores: number): number {
  const goal = groups.reduce((most, { members }) => Math.max(most, secondsOf(members, cores)), targetSeconds);
  let [low, high] = [1, Math.min(groups.length, LIMITS.shards)];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (assignShards(groups, middle).every((members) => secondsOf(members, cores) <= goal)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** From the history if there is one, else from the timings file if that exists. */
async function freezeTimings(cases: readonly Case[], options: RunOptions, warnings: Problem[]): Promise<Timings> {
  const { timings: path, historyDir, workspace } = options;
  // Reading it also keeps us from replacing a file that is not ours.
  const earlier = path !== undefined && existsSync(path) ? await readTimings(path) : undefined;
  if (earlier && historyDir === undefined) return earlier;
  const timings = new Map<string, number>();
  if (historyDir !== undefined) {
    const read = await readHistory(resolve(workspace, historyDir));
    warnings.push(...read.warnings);
    const masker = new Masker(options.mask);
    for (const { id, spec } of cases) {
      // The file is uploaded, so an id that holds a secret stays out of it.
      if (spec.value.resources?.estimated_time !== undefined || masker.text(id) !== id) continue;
      const seconds = expectedSeconds(read.history, id);
      if (seconds !== undefined) timings.set(id, Number(seconds.toFixed(3)));
    }
  }
  if (path !== undefined) await writeTimings(path, timings);
  return timings;
}

function missedTarget(shards: Plan['shards'], targetSeconds: number | undefined): Problem[] {
  const longest = Math.max(...shards.map(({ seconds }) => seconds));
  if (targetSeconds === undefined || longest <= targetSeconds) return [];
  const cause =
    shards.length === LIMITS.shards
      ? `a matrix has at most ${LIMITS.shards} legs`
      : 'a case, or a group linked by depends_on, cannot be split';
  const message = `the longest shard should take ${formatSeconds(longest)}, over the target of ${formatSeconds(targetSeconds)}: ${cause}`;
  return [{ message }];
}

/** `timingsHash` is present if the shards need `timings`. Throws an InputError. */
export async function planShards(options: RunOptions): Promise<{ plan: Plan; timings: Timings; timingsHash?: string }> {
  const { shards: given, targetSeconds, cpuCores = 1 } = options;
  if ((given === undefined) === (targetSeconds === undefined)) {
    throw new InputError(
      'plan needs either shards, a number of machines, or target-seconds, a time for each; not both',
    );
  }
  const suite = await loadSuite(options);
  const cases = selectCases(suite.cases, options);
  const warnings = [...suite.warnings];
  const timings = await freezeTimings(cases, options, warnings);
  const timingsHash = timings.size > 0 ? shortHash([...timings]) : undefined;
  const groups = groupCases(cases, timings);
  const count = given ?? countFor(groups, targetSeconds ?? 0, cpuCores);
  const parts = assignShards(groups, count);
  const shards = parts.map((members, at) => ({
    shard: formatShard({ index: at + 1, count, timingsHash }),
    seconds: secondsOf(members, cpuCores),
    cases: members.map(({ testCase }) => testCase.id),
  }));
  const plan: Plan = {
    version: 1,
    matrix: { shard: shards.map(({ shard }) => shard) },
    total: cases.length,
    fingerprint: fingerprintOf(parts),
    shards,
    warnings: [...warnings, ...missedTarget(shards, targetSeconds)],
  };
  return { plan, timings, timingsHash };
}

export function describePlan({ total, shards }: Plan): string {
  return [
    `${plural(total, 'case')} on ${plural(shards.length, 'shard')}`,
    ...shards.map(
      ({ shard, cases, seconds }) => `  ${shard}: ${plural(cases.length, 'case')}, about ${formatSeconds(seconds)}`,
    ),
  ].join('\n');
}
