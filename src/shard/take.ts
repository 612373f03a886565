// One machine's part of the selected cases.

import { InputError } from '../errors.ts';
import { SYSTEM } from '../results/provenance.ts';
import type { Shard } from '../results/types.ts';
import type { Case } from '../suite/model.ts';
import { shortHash } from '../text/hash.ts';
import { type Group, groupCases, type Member } from './groups.ts';
import { formatShard, type ShardSpec } from './spec.ts';
import { split } from './split.ts';
import { readTimings, type Timings } from './timings.ts';

/** Each shard's cases, in file order. */
export function assignShards(groups: readonly Group[], count: number): Member[][] {
  return split(groups, count).map((own) =>
    own.flatMap(({ members }) => members).sort((a, b) => a.position - b.position),
  );
}

export function fingerprintOf(shards: readonly (readonly Member[])[]): string {
  return shortHash(shards.map((members) => members.map(({ position, testCase }) => [position, testCase.id])));
}

/** Never the history, which may differ from one machine to the next. */
async function timingsFor(spec: ShardSpec, path: string | undefined): Promise<Timings> {
  const timings = path === undefined ? new Map() : await readTimings(path);
  if (spec.timingsHash === undefined || spec.timingsHash === shortHash([...timings])) return timings;
  const fault = path === undefined ? 'none are given' : `${path} holds others`;
  throw new InputError(
    `shard ${formatShard(spec)} must be split by the timings of its plan, and ${fault}. Give the file that this plan wrote as timings`,
  );
}

export async function takeShard(
  cases: readonly Case[],
  { shard: spec, timings }: { readonly shard: ShardSpec; readonly timings?: string },
): Promise<{ cases: readonly Case[]; shard: Shard }> {
  const shards = assignShards(groupCases(cases, await timingsFor(spec, timings)), spec.count);
  const own = shards[spec.index - 1] ?? [];
  const attempt = Number(process.env.GITHUB_RUN_ATTEMPT);
  return {
    cases: own.map(({ testCase }) => testCase),
    shard: {
      index: spec.index,
      count: spec.count,
      fingerprint: fingerprintOf(shards),
      selected: cases.length,
      system: SYSTEM,
      run_attempt: Number.isInteger(attempt) && attempt > 0 ? attempt : undefined,
      cases: own.map(({ testCase, position }) => ({ id: testCase.id, position })),
    },
  };
}
