// The two files of a history folder: ours, and that of cli-test-framework.
import { readFile, stat } from 'node:fs/promises';
import * as z from 'zod';
import { codeOf, messageOf } from '../errors.ts';
import { parseStored } from '../io/stored.ts';
import { LIMITS } from '../limits.ts';
import { formatBytes } from '../text/format.ts';
import { type Average, type CaseRecord, HISTORY_VERSION, recordSchema } from './model.ts';

export interface ReadFault {
  readonly kind: 'damaged' | 'newer' | 'unreadable';
  readonly reason: string;
}

/** A file that does not exist has neither. */
interface Reading<Value> {
  readonly value?: Value;
  readonly fault?: ReadFault;
}

const SYMTEST_VERSION = 1;

const historySchema = z.object({ version: z.literal(HISTORY_VERSION), cases: z.array(recordSchema) });

/** Later versions of that tool also list cases of which they know only the memory. */
const symtestSchema = z.object({
  cases: z
    .record(
      z.string(),
      z.object({ avg_duration: z.number(), last_duration: z.number(), run_count: z.number() }).partial(),
    )
    .default({}),
});

async function read<Value>(path: string, version: number, schema: z.ZodType<Value>): Promise<Reading<Value>> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > LIMITS.historyBytes) throw new Error(`it is larger than ${formatBytes(LIMITS.historyBytes)}`);
    const parsed = await parseStored(await readFile(path), version, schema);
    if ('value' in parsed) return parsed;
    if ('damage' in parsed) return { fault: { kind: 'damaged', reason: `is damaged (${parsed.damage})` } };
    const reason = `has version ${parsed.newerVersion}, which needs a newer release of cli-test`;
    return { fault: { kind: 'newer', reason } };
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return {};
    return { fault: { kind: 'unreadable', reason: `cannot be read (${messageOf(error)})` } };
  }
}

export async function readRecords(path: string): Promise<{ records: CaseRecord[]; fault?: ReadFault }> {
  const { value, fault } = await read(path, HISTORY_VERSION, historySchema);
  return { records: value?.cases ?? [], fault };
}

export async function readAverages(path: string): Promise<{ averages: Map<string, Average>; fault?: ReadFault }> {
  const { value, fault } = await read(path, SYMTEST_VERSION, symtestSchema);
  const averages = new Map<string, Average>();
  for (const [name, { avg_duration: mean = 0, last_duration, run_count = 1 }] of Object.entries(value?.cases ?? {})) {
    if (mean > 0) averages.set(name, { mean, last: last_duration ?? mean, runs: run_count });
  }
  return { averages, fault };
}

/** One case a line, for as many of the first as fit. */
export function formatRecords(records: readonly CaseRecord[], bytes: number = LIMITS.historyBytes): string {
  const wrap = (body: string): string => `{"version":${HISTORY_VERSION},"cases":[\n${body}\n]}\n`;
  const lines: string[] = [];
  let room = bytes - wrap('').length;
  for (const record of records) {
    const line = JSON.stringify(record);
    room -= Buffer.byteLength(line) + ',\n'.length;
    if (room < 0) break;
    lines.push(line);
  }
  return wrap(lines.join(',\n'));
}
