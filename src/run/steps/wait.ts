// `wait_for`: looks again and again until a condition holds, its process ends, or an error shows.

import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { AbortScope } from '../../abort.ts';
import { describeExit } from '../../check/exit.ts';
import { displayPath } from '../../io/paths.ts';
import { regularSize } from '../../io/regular.ts';
import { sizeOf, statOf } from '../../io/stat.ts';
import { LIMITS } from '../../limits.ts';
import type { Log } from '../../output/excerpt.ts';
import type { Located } from '../../schema/located.ts';
import type { StepSpec, WaitFor } from '../../suite/step-schema.ts';
import { clip, formatSeconds, plural } from '../../text/format.ts';
import { Failure } from '../failure.ts';
import { lastLines, logsOf } from '../logs.ts';
import { scaled } from '../time-limit.ts';
import { findBackground } from './background.ts';
import type { Background, Needs } from './context.ts';
import type { Scan } from './log-search.ts';
import { tryHttp, tryPort } from './probes.ts';
import { search } from './search.ts';
import { SCAN_LOG } from './tasks.ts';
import { withBufferingHint } from './terminal.ts';

const FIRST_PAUSE_MS = 2;
const LONGEST_PAUSE_MS = 50;
const UNREAD: Scan & { size: number } = { mark: { offset: 0, count: 0 }, count: 0, size: 0 };

/** Counts a pattern in logs, reading only what is new. */
class Tail {
  readonly #scans = new Map<Log, typeof UNREAD>();
  readonly #wait: Located<WaitFor>;

  constructor(wait: Located<WaitFor>) {
    this.#wait = wait;
  }

  /** Throws a Failure if `error_if` matches. */
  async count(logs: readonly Log[], pattern: string | undefined, signal: AbortSignal): Promise<number> {
    const { error_if: forbidden = [] } = this.#wait.value;
    let total = 0;
    for (const log of pattern === undefined && forbidden.length === 0 ? [] : logs) {
      const size = existsSync(log.path) ? regularSize(log.path) : 0;
      const known = this.#scans.get(log) ?? UNREAD;
      // A log that has shrunk was started anew.
      const last = size < known.size ? UNREAD : known;
      const request = { log, mark: last.mark, pattern, forbidden };
      const scan =
        size === last.size ? last : { ...(await search(SCAN_LOG, request, this.#wait.at('output'), signal)), size };
      this.#scans.set(log, scan);
      if (scan.forbidden) {
        throw Failure.at(
          this.#wait.at('error_if', scan.forbidden.index),
          'failed',
          `\`error_if\` matched: ${clip(scan.forbidden.line, LIMITS.evidenceChars)}`,
        );
      }
      total += scan.count;
    }
    return total;
  }
}

interface Condition {
  readonly description: string;
  /** What was looked at, for evidence and for `capture`. */
  readonly source?: { readonly name: string; readonly logs: readonly Log[] };
  /** What stands in the way, or nothing once it holds. */
  look(signal: AbortSignal): Promise<string | undefined>;
}

function conditionOf(
  { run, folder }: Needs<'run' | 'folder'>,
  wait: Located<WaitFor>,
  process: Background | undefined,
  encoding: string | undefined,
): Condition {
  const { port, http, status, file, output, screen, count = 1 } = wait.value;
  const tail = new Tail(wait);
  const times = count > 1 ? ` ${count} times` : '';
  const own = process && { name: `the output of "${process.id}"`, logs: logsOf([process.record]) };
  const path = file === undefined ? undefined : resolve(run.workspace, file);
  const inFile = path === undefined ? undefined : { name: displayPath(path), logs: [{ path, encoding }] };
  const withErrorIf = (description: string, source: Condition['source'], look: Condition['look']): Condition => ({
    description,
    source,
    look: async (signal) => {
      const obstacle = await look(signal);
      if (own && !(output !== undefined && source === own)) await tail.count(own.logs, undefined, signal);
      return obstacle;
    },
  });
  if (port !== undefined) return withErrorIf(`port ${port}`, own, (signal) => tryPort(port, signal));
  if (http !== undefined) {
    const body = join(folder.path, `http-${folder.nextNumber('http')}.log`);
    return withErrorIf(`an answer from ${http}`, { name: 'the answer', logs: [{ path: body }] }, (signal) =>
      tryHttp(http, status, body, signal),
    );
  }
  if (screen !== undefined) {
    const terminal = process?.record.screen;
    if (!terminal)
      throw Failure.at(
        wait.at('screen'),
        'error',
        'this process has no screen. Give it `terminal: true`, or name another with `of`',
      );
    const path = join(folder.path, `screen-${folder.nextNumber('screen')}.txt`);
    const source = { name: `the screen of "${process.id}"`, logs: [{ path }] };
    let [last, seen] = ['', 0];
    writeFileSync(path, last);
    return withErrorIf(`"${screen}"${times} on ${source.name}`, source, async (signal) => {
      const text = await terminal.now();
      if (text !== last) {
        writeFileSync(path, text);
        // A screen does not grow as a log does, so it is searched anew.
        [last, seen] = [text, await new Tail(wait).count(source.logs, screen, signal)];
      }
      return seen >= count ? undefined : `it was seen ${plural(seen, 'time')}`;
    });
  }
  const source = inFile ?? own;
  if (!source)
    throw Failure.at(
      wait.at('output'),
      'error',
      'there is no output to wait for. Start a background step first, or add `file`',
    );
  const description = output === undefined ? source.name : `"${output}"${times} in ${source.name}`;
  return withErrorIf(description, source, async (signal) => {
    if (path !== undefined && !existsSync(path)) return 'the file does not exist';
    const seen = await tail.count(source.logs, output, signal);
    return output === undefined || seen >= count ? undefined : `it was seen ${plural(seen, 'time')}`;
  });
}

async function evidenceFor({ source }: Condition, process: Background | undefined): Promise<string> {
  const own = process ? logsOf([process.record]) : [];
  const isOwn = source?.logs[0]?.path === own[0]?.path;
  const seen =
    source && !isOwn && source.logs.some(({ path }) => sizeOf(path) > 0)
      ? await lastLines(source.name, source.logs).catch(() => '')
      : '';
  return seen + (process && !process.death ? await lastLines(`the output of "${process.id}"`, own) : '');
}

export interface Awaited {
  readonly process: Background | undefined;
  readonly logs: readonly Log[];
  /** The logs are a file or an answer, not the process's output. */
  readonly isElsewhere: boolean;
}

/** `own` is the process that the same step has started. Throws a Failure unless the condition comes to hold. */
export async function waitFor(
  context: Needs<'run' | 'folder' | 'processes' | 'record'>,
  wait: Located<WaitFor>,
  step: StepSpec,
  own: Background | undefined,
  signal: AbortSignal,
): Promise<Awaited> {
  const defaultTimeout = (own ? undefined : step.timeout) ?? LIMITS.defaultWaitSeconds;
  const { of, output, screen, file, http, timeout = defaultTimeout } = wait.value;
  const isForProcessOutput = (output ?? screen) !== undefined && file === undefined;
  const named = of === undefined ? own : findBackground(context.processes, of, wait.at('of'), true);
  const latest = context.processes.backgrounds.at(-1) ?? context.processes.shared.at(-1);
  // A process that has been ended has no bearing on a port or a file, unless the step names it.
  const process = named ?? (isForProcessOutput || !(latest?.endedBy || latest?.record.exit) ? latest : undefined);
  const isDecisive = named !== undefined || isForProcessOutput;
  const condition = conditionOf(context, wait, process, step.encoding);
  const [log] =
    file !== undefined && process && !context.processes.shared.includes(process) ? (condition.source?.logs ?? []) : [];
  const stats = log && statOf(log.path);
  if (stats?.isFile() && stats.ctimeMs < context.folder.startedMs) {
    const message = `${file} was there before the case started, so the wait may end on what an earlier run left. Use a file in {output_dir}`;
    context.record.advice.push({ ...wait.at('file'), message });
  }
  // Cases that run at once would mix their dialogues with a process of the setup.
  const dialogue =
    isForProcessOutput && process && !context.processes.shared.includes(process) ? process.dialogue : undefined;
  let obstacle: string | undefined;
  const scope = new AbortScope(signal).after(scaled(context.run, timeout), (limit) =>
    Failure.at(wait.at(), 'timeout', `gave up after ${formatSeconds(limit)}`),
  );
  try {
    await scope.during(async (timed) => {
      for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS)) {
        // Read before the look, so that all that the process printed has been seen.
        const exit = isDecisive ? process?.record.exit : undefined;
        const found = await condition.look(timed);
        timed.throwIfAborted();
        obstacle = found;
        if (obstacle === undefined) return;
        if (process?.death) throw await process.death;
        if (exit) throw Failure.at(wait.at(), 'failed', `"${process?.id}" ${describeExit(exit)}`);
        await sleep(pause);
      }
    });
  } catch (error) {
    const state = obstacle === undefined ? '' : `\n  ${obstacle}`;
    const failure = Failure.from(error, wait.at())
      .about(`waiting for ${condition.description}`)
      .withEvidence(state + (screen === undefined ? await evidenceFor(condition, process) : ''));
    const hints = failure.kind === 'timeout' ? dialogue?.hintsOn(wait.value, process?.record.screen !== undefined) : [];
    throw withBufferingHint(failure.withHints(hints ?? []), process?.record);
  }
  context.record.advice.push(...(dialogue?.awaited(wait) ?? []));
  return { process, logs: condition.source?.logs ?? [], isElsewhere: (file ?? http) !== undefined };
}
