// Has the artifact client's thread make a batch of calls under one deadline.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Worker } from 'node:worker_threads';
import * as core from '@actions/core';
import { bundleFile } from '../bundle-file.ts';
import { messageOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { firstLine } from '../text/format.ts';
import { whyNoArtifacts } from './server.ts';
import { UploadClock } from './upload-clock.ts';

const POLL_MS = 100;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** An artifact of this workflow run. */
export interface Stored {
  readonly name: string;
  readonly id: number;
  readonly digest?: string;
  /** Where it was downloaded to. */
  readonly file?: string;
}

export type Call =
  | { readonly kind: 'list' }
  | { readonly kind: 'download'; readonly artifact: Stored; readonly folder: string }
  | {
      readonly kind: 'upload';
      readonly name: string;
      readonly source: string;
      /** A free path. It ends in the file's name within the zip, or without `pack` in `name`. */
      readonly staged: string;
      readonly pack: boolean;
      readonly retentionDays: number | undefined;
    };

export interface WorkerData {
  readonly calls: readonly Call[];
  /** One shared number, which the thread raises. */
  readonly sentBytes: BigInt64Array;
}

export type Reply = { readonly artifacts: readonly Stored[] } | { readonly error: string };

export interface Batch {
  /** Of the calls that succeeded, in no order. */
  readonly artifacts: readonly Stored[];
  /** The first reason for which one did not. */
  readonly error?: string;
}

export function downloadPage(id: number): string {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
  return `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}`;
}

export async function withTemporaryFolder<Value>(use: (folder: string) => Promise<Value>): Promise<Value> {
  const folder = await mkdtemp(join(process.env.RUNNER_TEMP || tmpdir(), 'cli-test-artifacts-'));
  return use(folder).finally(() => rm(folder, { recursive: true, force: true }).catch(() => {}));
}

function startWorker(workerData: WorkerData, clock: UploadClock): Worker {
  const env = {
    ACTIONS_ARTIFACT_UPLOAD_CONCURRENCY: String(LIMITS.parallelBlocks),
    ...process.env,
    // The client's own timer sees only whole blocks, and would end an upload that is moving.
    ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS: String(LONGEST_TIMER_MS),
  };
  const worker = new Worker(bundleFile('artifact-worker.js'), { workerData, env, stdout: true, stderr: true });
  worker.stderr.resume();
  createInterface({ input: worker.stdout }).on('line', (line) => {
    clock.readClientLog(line);
    // The client's commands include the signed URLs that it wants masked.
    if (core.isDebug() && !line.startsWith('::')) core.debug(line);
  });
  return worker;
}

/** The calls start in their order. */
export async function callService(calls: readonly Call[], giveUp: AbortSignal): Promise<Batch> {
  if (calls.length === 0) return { artifacts: [] };
  const obstacle = whyNoArtifacts();
  if (obstacle !== undefined) return { artifacts: [], error: obstacle };
  const clock = new UploadClock(Number(process.env.ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS) || LIMITS.uploadSeconds * 1000);
  const sentBytes = new BigInt64Array(new SharedArrayBuffer(BigInt64Array.BYTES_PER_ELEMENT));
  const worker = startWorker({ calls, sentBytes }, clock);
  const replies: Reply[] = [];
  let poll: NodeJS.Timeout | undefined;
  const stopped = await new Promise<string | undefined>((done) => {
    poll = setInterval(() => {
      clock.noteProgress(Number(Atomics.load(sentBytes, 0)));
      const reason = giveUp.aborted ? 'the step was cancelled' : clock.overdue();
      if (reason !== undefined) done(reason);
    }, POLL_MS);
    worker.on('error', (error) => done(messageOf(error)));
    worker.on('exit', () => done('the artifact client stopped early'));
    worker.on('message', (reply: Reply) => {
      // A merge cannot do without any of its many small downloads, so each earns the full time again.
      if ('artifacts' in reply && reply.artifacts[0]?.file !== undefined) clock.restart();
      if (replies.push(reply) === calls.length) done(undefined);
    });
  });
  clearInterval(poll);
  void worker.terminate();
  const error = replies.find((reply) => 'error' in reply)?.error ?? stopped;
  return {
    artifacts: replies.flatMap((reply) => ('artifacts' in reply ? reply.artifacts : [])),
    error: error === undefined ? undefined : firstLine(error),
  };
}
