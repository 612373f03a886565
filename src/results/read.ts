// Reads a stored results.json back.
import * as z from 'zod';
import { readStored } from '../io/stored.ts';
import { LIMITS } from '../limits.ts';
import { RESULTS_VERSION, type RunResults, STATUSES } from './types.ts';

/** Fields that a later release has added are kept. */
const object = z.looseObject;

const text = z.string();
const texts = z.array(text);
const number = z.number();
const count = z.int().min(0);
const figure = number.nullable();
const status = z.enum(STATUSES);
const conclusion = z.enum(['success', 'failure']);
const place = { file: text, line: number };
const machine = { cores: number, memory_mb: number };
const problems = z.array(object({ file: text.optional(), line: number.optional(), message: text }));

const placed = { position: text, expected: text, actual: text };

const numbers = object({
  name: text,
  rtol: number,
  atol: number,
  compared: number,
  differing: number,
  relative_to: z.enum(['value', 'block', 'column']).optional(),
  differing_integers: number.optional(),
  worst: object({ ...placed, relative_error: figure }).optional(),
  largest: object(placed).optional(),
  mean_absolute_error: figure.optional(),
  rms_error: figure.optional(),
  max_absolute_error: figure,
  max_relative_error: figure,
  tolerance_used: figure,
  passing_rtol: figure,
  passing_atol: figure,
  plot: object({ step: number, errors: z.array(number), differs: z.array(z.boolean()) }).optional(),
});

const difference = object({
  position: text,
  expected: text.nullable(),
  actual: text.nullable(),
  diff_type: text,
  source: z.enum(['numbers', 'hunks']).optional(),
});

const image = object({
  name: text,
  pixels: number,
  differing: number,
  atol: number,
  max_differing: number,
  largest_error: number,
  passing: object({ atol: number, max_differing: number }).optional(),
  picture_png: text.optional(),
});

const comparison = object({
  type: text,
  baseline: text,
  actual: text,
  identical: z.boolean(),
  difference_count: number,
  differences: z.array(difference),
  numbers: z.array(numbers),
  unlisted_numbers: number,
  would_pass_with: z.array(object({ field: text.optional(), rtol: figure, atol: figure })).optional(),
  blind_spots: object({
    fields: z.array(object({ name: text, largest: number, atol: number })),
    field_count: number,
    whole_number: object(placed).optional(),
    whole_number_count: number,
    dwarfed: object({ ...placed, scale: number }).optional(),
  }).optional(),
  hunks: z.array(object({ file: text.optional(), baseline_start: number, actual_start: number, lines: texts })),
  images: z.array(image).optional(),
  baseline_line: number.optional(),
  extra_lines: number.optional(),
  similarity: figure,
  warnings: texts,
  advice: texts.optional(),
});

const findings = z.array(object({ ...place, message: text, comparison: comparison.optional() }));

const outcome = {
  status,
  duration: number,
  command: text,
  output: text,
  return_code: figure,
  failures: findings,
  peak_memory_mb: number.optional(),
  cpu_seconds: number.optional(),
};

const trend = {
  values: z.array(number),
  value: number.optional(),
  usual: number.optional(),
  change: number.optional(),
  regressed: z.boolean(),
};

const archive = object({
  path: text,
  bytes: number,
  left_out: texts,
  artifact: object({ name: text, id: number.optional(), url: text.optional() }).optional(),
});

const caseResult = object({
  id: text,
  name: text,
  description: text.optional(),
  ...place,
  ...outcome,
  tags: texts,
  message: text,
  flaky: z.boolean(),
  cores: number,
  warnings: findings,
  notes: findings.optional(),
  updated_baselines: texts.optional(),
  metrics: z
    .array(object({ name: text, value: number, unit: text.optional(), better: z.enum(['lower', 'higher']) }))
    .optional(),
  history: object({
    runs: count,
    flaky_runs: count,
    failed_last_time: z.boolean().optional(),
    tolerances: z
      .array(object({ name: text, series: text, values: z.array(number), value: number, rising: z.boolean() }))
      .optional(),
    duration: object(trend),
    metrics: z.array(object({ name: text, ...trend })).optional(),
  }).optional(),
  attempts: z.array(object({ number, started: number, cwd: text, output_dir: text.optional(), ...outcome })),
  rerun: text,
  accept: text.optional(),
  folder: text.optional(),
  archive: archive.optional(),
  shard: count.optional(),
});

const bottleneck = z.union([
  object({ kind: z.enum(['cores', 'memory', 'workers', 'exclusive']) }),
  object({ kind: z.literal('case'), id: text }),
  object({ kind: z.literal('chain'), first: text, last: text, length: count }),
  object({ kind: z.literal('lock'), name: text, units: count.optional() }),
]);

const schedule = object({ ...machine, workers: number, duration: number, shortest: number, decided_by: bottleneck });

const provenance = { commit: text.optional(), system: text.optional(), tool_version: text.optional() };

const shardNumber = z.int().min(1).max(LIMITS.shards);
const shardPlace = { index: shardNumber, count: shardNumber };

const shard = object({
  ...shardPlace,
  fingerprint: text,
  selected: count,
  system: text,
  run_attempt: count.optional(),
  cancelled: z.boolean().optional(),
  cases: z.array(object({ id: text, position: count })),
});

const mergedShard = object({
  ...shardPlace,
  ...provenance,
  conclusion,
  total: count,
  duration: number,
  machine: object(machine).optional(),
  schedule: schedule.optional(),
});

const schema: z.ZodType<RunResults> = object({
  version: z.literal(RESULTS_VERSION),
  conclusion,
  total: count,
  passed: count,
  failed: count,
  skipped: count,
  flaky: count,
  xfailed: count.optional(),
  xpassed: count.optional(),
  ...provenance,
  started_at: z.iso.datetime({ offset: true }),
  duration: number,
  machine: object(machine),
  schedule: schedule.optional(),
  errors: problems,
  warnings: problems,
  collected: archive.optional(),
  shard: shard.optional(),
  shards: z.array(mergedShard).optional(),
  details: z.array(caseResult),
});

/** Throws an InputError, which calls the file `name` if that is given. */
export function readResults(path: string, name?: string): Promise<RunResults> {
  const cure = 'Run the cases again to get a new one';
  return readStored(path, { title: 'results file', version: RESULTS_VERSION, schema, cure }, name);
}
