// Checks on what a command printed.

import { createReadStream } from 'node:fs';
import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, messageOf } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { readText, type TextFile, textFile } from '../io/text-stream.ts';
import { checkBaseline } from './compare-files.ts';
import { HELD, under } from './results.ts';
import type { Text } from './text/reader.ts';
import { checkItem, checkText } from './text/run.ts';
import { baselineOptions, type TextChecks } from './text/schema.ts';
import type { Check, CheckInput, CheckResult, CommandLogs } from './types.ts';
import { baselineOf } from './written.ts';

type Stream = 'stdout' | 'stderr' | 'output';

const EMPTY: CheckResult = { kind: 'warning', headline: 'this text is empty, so it checks nothing' };
const LINE_ENDS = [0x0a, 0x0d];

function logFile(logs: CommandLogs, stream: 'stdout' | 'stderr'): TextFile {
  const { [stream]: path, encoding } = logs;
  const content = logs.inMemory?.held(stream);
  if (content) return { path, bytes: content.length, content };
  try {
    return textFile(path, encoding);
  } catch (error) {
    const cause = codeOf(error) === 'ENOENT' ? `${displayPath(path)} has been deleted` : messageOf(error);
    throw new Error(`the command's log is lost: ${cause}. Keep output-dir out of the commands' way`);
  }
}

/** With merged streams the log of stderr is always empty, so a check on it would pass without testing anything. */
export function requireOwnStderr(logs: CheckInput['logs']): void {
  const key = logs.find(({ mergedBy }) => mergedBy !== undefined)?.mergedBy;
  if (key !== undefined)
    throw new Error(
      `\`${key}\` makes one stream of both, so there is nothing to look at. Check \`stdout\` or \`output\``,
    );
}

function textOf(stream: Stream, { logs, onlyProhibitions }: CheckInput): Text {
  if (stream === 'stderr') requireOwnStderr(logs);
  const streams = stream === 'output' ? (['stdout', 'stderr'] as const) : [stream];
  return {
    name: stream === 'output' ? 'the output' : stream,
    onlyProhibitions,
    files: logs.flatMap((log) => streams.map((name) => logFile(log, name))),
  };
}

/** `output_contains` and `output_matches`. */
export function checkOutput(key: 'contains' | 'matches'): Check<readonly string[]> {
  return async (items, input) => {
    const text = { ...textOf('output', input), runsOn: true };
    const results: CheckResult[] = [];
    for (const [index, wanted] of items.entries()) {
      results.push(
        ...under([index], wanted === '' ? [HELD, EMPTY] : await checkItem({ key, wanted }, text, input.signal)),
      );
    }
    return results;
  };
}

/** Without an encoding the bytes stay as they are, so that two which are no characters still differ. */
async function* joined(files: readonly TextFile[]): AsyncGenerator<Buffer> {
  let isOpen = false;
  for (const file of files.filter(({ bytes }) => bytes > 0)) {
    if (isOpen) yield Buffer.from('\n');
    const pieces = file.encoding ? readText([file]) : createReadStream(file.path, { end: file.bytes - 1 });
    for await (const piece of pieces) {
      const bytes = Buffer.from(piece);
      isOpen = !LINE_ENDS.includes(bytes.readUInt8(bytes.length - 1));
      yield bytes;
    }
  }
}

async function* bytesOf(files: readonly TextFile[]): AsyncGenerator<Buffer> {
  for (const { path, bytes } of files) if (bytes > 0) yield* createReadStream(path, { end: bytes - 1 });
}

/** One file that holds the stream, as a golden file would. */
async function fileOf(
  stream: Stream,
  { files }: Text,
  { type }: TextChecks,
  { folder, signal }: CheckInput,
): Promise<string> {
  const [only, ...others] = files.filter(({ bytes }) => bytes > 0);
  if (only && others.length === 0 && !only.encoding) return only.path;
  const path = join(await mkdtemp(join(folder, 'compared-')), `${stream}.log`);
  await writeFile(path, type === 'binary' ? bytesOf(files) : joined(files), { signal });
  return path;
}

export function checkStream(stream: Stream, name?: string): Check<TextChecks> {
  return async (checks, input) => {
    const { baseline } = checks;
    const text = { ...textOf(stream, input), ...(name && { name }) };
    const results = await checkText(checks, text, input);
    if (baseline === undefined || input.onlyProhibitions) return results;
    const actual = { path: await fileOf(stream, text, checks, input), name: text.name };
    const pair = { actual, baseline: baselineOf(baseline, input) };
    const options = baselineOptions(checks);
    return [...results, ...under(['baseline'], await checkBaseline(pair, options, input))];
  };
}
