// Searches in logs that may still grow. They run users' patterns, so they are tasks for a worker thread.

import { readAt } from '../../io/block-file.ts';
import { plainName } from '../../io/encoding.ts';
import { decodeAs } from '../../io/recode.ts';
import { regularSize } from '../../io/regular.ts';
import { MIB } from '../../limits.ts';
import type { TaskContext } from '../../offload/task.ts';
import type { Log } from '../../output/excerpt.ts';
import { atEveryLine, compileCapturing, compilePattern } from '../../pattern/compile.ts';

/** A match is found if it lies within one piece, and pieces end with a line where they can. */
const PIECE_BYTES = MIB;

interface Piece {
  readonly text: string;
  /** Where the next piece starts. Absent on the last one, which may still grow. */
  readonly next?: number;
}

async function* piecesOf({ path, encoding }: Log, from: number): AsyncGenerator<Piece> {
  const unit = Number(/^utf(16|32)/.exec(plainName(encoding ?? ''))?.[1] ?? 8) / 8;
  for (let offset: number | undefined = from; offset !== undefined; ) {
    const bytes: Buffer = regularSize(path) > offset ? readAt(path, offset, PIECE_BYTES) : Buffer.alloc(0);
    const isLast = bytes.length < PIECE_BYTES;
    const length = isLast ? bytes.length : Math.ceil((bytes.lastIndexOf('\n') + 1) / unit) * unit || bytes.length;
    offset = isLast ? undefined : offset + length;
    yield { text: (await decodeAs(bytes.subarray(0, length), encoding)).replace(/\r\n?/g, '\n'), next: offset };
  }
}

function lineAround(text: string, index: number): string {
  const end = text.indexOf('\n', index);
  return text.slice(index === 0 ? 0 : text.lastIndexOf('\n', index - 1) + 1, end < 0 ? undefined : end);
}

/** Where the next search of a log starts, and the matches before that. */
export interface Mark {
  readonly offset: number;
  readonly count: number;
}

export interface Scan {
  readonly mark: Mark;
  /** Up to the log's present end. */
  readonly count: number;
  readonly forbidden?: { readonly index: number; readonly line: string };
}

interface ScanRequest {
  readonly log: Log;
  readonly mark: Mark;
  readonly pattern: string | undefined;
  readonly forbidden: readonly string[];
}

export async function scanLog(
  { log, mark: from, pattern, forbidden }: ScanRequest,
  { progress }: TaskContext,
): Promise<Scan> {
  const regex = pattern === undefined ? undefined : compileCapturing(atEveryLine(pattern)).regex;
  const wanted = regex && new RegExp(regex, `${regex.flags}g`);
  const errors = forbidden.map((source) => compilePattern(atEveryLine(source)));
  let mark = from;
  let count = from.count;
  for await (const { text, next } of piecesOf(log, from.offset)) {
    progress();
    for (const [index, error] of errors.entries()) {
      const at = text.search(error);
      if (at >= 0) return { mark, count, forbidden: { index, line: lineAround(text, at) } };
    }
    for (const match of wanted ? text.matchAll(wanted) : []) if (match[0] !== '') count++;
    if (next !== undefined) mark = { offset: next, count };
  }
  return { mark, count };
}

/** Of the first match: the group that is called `name` or `value`, else the first group, else the whole. */
export async function firstMatch(
  { logs, pattern, name }: { logs: readonly Log[]; pattern: string; name: string },
  { progress }: TaskContext,
): Promise<string | undefined> {
  const { regex, groupCount, groupNames, group } = compileCapturing(atEveryLine(pattern));
  const wanted = [name, 'value'].find((known) => groupNames.includes(known)) ?? Math.min(groupCount, 1);
  for (const log of logs) {
    for await (const { text } of piecesOf(log, 0)) {
      progress();
      const match = regex.exec(text);
      if (match) return group(match, wanted);
    }
  }
  return undefined;
}
