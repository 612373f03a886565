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
import { UploadClock } from './upload-clock.ts';

const POLL_MS = 100;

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
      /** A free path that ends in `name`. */
      readonly staged: string;
      readonly retentionDays: number | undefined;
    };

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

function startWorker(calls: readonly Call[], clock: UploadClock): Worker {
  const worker = new Worker(bundleFile('artifact-worker.js'), { workerData: calls, stdout: true, stderr: true });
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
  if (!process.env.ACTIONS_RUNTIME_TOKEN || !process.env.ACTIONS_RESULTS_URL) {
    return { artifacts: [], error: 'this runner offers no artifact service' };
  }
  const clock = new UploadClock(Number(process.env.ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS) || LIMITS.uploadSeconds * 1000);
  const worker = startWorker(calls, clock);
  const replies: Reply[] = [];
  let poll: NodeJS.Timeout | undefined;
  const stopped = await new Promise<string | undefined>((done) => {
    poll = setInterval(() => {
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
