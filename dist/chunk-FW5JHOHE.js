import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  NEVER,
  string
} from "./chunk-6CBYL5QN.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/shard/spec.ts
var shardSchema = string().transform((text, context) => {
  const [, first, second, mark] = /^\s*(\d+)\s*\/\s*(\d+)(?:@([0-9a-f]{10}))?\s*$/.exec(text) ?? [];
  const [index, count] = [Number(first), Number(second)];
  if (index >= 1 && index <= count && count <= LIMITS.shards) return { index, count, mark };
  const message = `must be I/N such as 2/4, with I from 1 to N and N at most ${LIMITS.shards}, or a value from the plan's matrix`;
  context.addIssue({ code: "custom", message });
  return NEVER;
});
function formatShard({ index, count, mark }) {
  return `${index}/${count}${mark === void 0 ? "" : `@${mark}`}`;
}

export {
  shardSchema,
  formatShard
};
