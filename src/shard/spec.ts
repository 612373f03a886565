// How a shard is written: `2/4`, or `2/4@0123456789` when a plan binds it to its timings.
import * as z from 'zod';
import { LIMITS } from '../limits.ts';

export interface ShardSpec {
  /** From 1. */
  readonly index: number;
  readonly count: number;
  /** The hash of the timings that it must be split by. */
  readonly timingsHash?: string | undefined;
}

export const shardSchema = z.string().transform((text, context): ShardSpec => {
  const [, first, second, timingsHash] = /^\s*(\d+)\s*\/\s*(\d+)(?:@([0-9a-f]{10}))?\s*$/.exec(text) ?? [];
  const [index, count] = [Number(first), Number(second)];
  if (index >= 1 && index <= count && count <= LIMITS.shards) return { index, count, timingsHash };
  const message = `must be I/N such as 2/4, with I from 1 to N and N at most ${LIMITS.shards}, or a value from the plan's matrix`;
  context.addIssue({ code: 'custom', message });
  return z.NEVER;
});

export function formatShard({ index, count, timingsHash }: ShardSpec): string {
  return `${index}/${count}${timingsHash === undefined ? '' : `@${timingsHash}`}`;
}
