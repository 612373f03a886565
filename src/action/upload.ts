import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Worker } from 'node:worker_threads';
import * as core from '@actions/core';
import { bundleFile } from '../bundle-file.ts';
import { messageOf, type Problem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { LIMITS } from '../limits.ts';
import { OUTPUT } from '../output/layout.ts';
import { portableNames } from '../output/names.ts';
import type { CaseResult } from '../results/types.ts';
import { firstLine, plural } from '../text/format.ts';
import type { Settings } from './inputs.ts';
import { UploadClock } from './upload-clock.ts';

const POLL_MS = 100;

export interface UploadJob {
  readonly name: string;
  readonly source: string;
  /** A free path that ends in `name`. */
  readonly staged: string;
}

export interface UploadRequest {
  readonly zips: readonly UploadJob[];
  readonly retentionDays: number | undefined;
}

export type UploadOutcome = { readonly name: string } & ({ readonly id: number } | { readonly error: string });

/** An item of the `artifacts` output. */
export interface Uploaded {
  readonly case: string;
  readonly name: string;
  readonly id: number;
  readonly url: string;
}

/** All jobs and attempts of a run share the names, and nothing tells a job its matrix leg: hence the random part. */
export function artifactName(prefix: string, caseId: string): string {
  const stem = `${prefix}-${portableNames([caseId]).join('')}`.replace(/["\\/:<>|*?\p{Cc}]/gu, '_');
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(LIMITS.artifactNameBytes));
  return `${stem.slice(0, read)}-${randomBytes(5).toString('hex')}.zip`;
}

function downloadPage(id: number): string {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
  return `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}`;
}

/** Fills `ids` by artifact name, and rejects with the first reason for which a zip did not arrive. */
async function send(request: UploadRequest, ids: Map<string, number>, giveUp: AbortSignal): Promise<void> {
  const clock = new UploadClock(Number(process.env.ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS) || LIMITS.uploadSeconds * 1000);
  const worker = new Worker(bundleFile('upload-worker.js'), { workerData: request, stdout: true, stderr: true });
  worker.stderr.resume();
  createInterface({ input: worker.stdout }).on('line', (line) => {
    clock.readClientLog(line);
    // The client's commands include the signed URLs that it wants masked.
    if (core.isDebug() && !line.startsWith('::')) core.debug(line);
  });
  const errors: string[] = [];
  let poll: NodeJS.Timeout | undefined;
  await new Promise<void>((done) => {
    const stop = (reason: string | undefined): void => {
      if (reason === undefined) return;
      errors.push(reason);
      done();
    };
    poll = setInterval(() => stop(giveUp.aborted ? 'the step was cancelled' : clock.overdue()), POLL_MS);
    worker.on('error', (error) => stop(messageOf(error)));
    worker.on('exit', () => stop('the artifact client stopped early'));
    worker.on('message', (outcome: UploadOutcome) => {
      if ('id' in outcome) ids.set(outcome.name, outcome.id);
      else errors.push(outcome.error);
      if (ids.size + errors.length === request.zips.length) done();
    });
  });
  clearInterval(poll);
  void worker.terminate();
  if (ids.size < request.zips.length) throw new Error(errors[0]);
}

/** Never throws: whatever goes wrong becomes one warning. */
export async function uploadZips(
  details: readonly CaseResult[],
  outputDir: string,
  settings: Settings,
  giveUp: AbortSignal,
): Promise<{ uploaded: Uploaded[]; warnings: Problem[] }> {
  const zips = details.flatMap(({ id, archive }) =>
    archive ? [{ case: id, name: artifactName(settings.artifactName, id), source: join(outputDir, archive.path) }] : [],
  );
  if (zips.length === 0 || !settings.uploadArtifacts) return { uploaded: [], warnings: [] };
  const ids = new Map<string, number>();
  const warnings: Problem[] = [];
  try {
    if (!process.env.ACTIONS_RUNTIME_TOKEN || !process.env.ACTIONS_RESULTS_URL) {
      throw new Error('this runner offers no artifact service');
    }
    const staging = await mkdtemp(join(process.env.RUNNER_TEMP || tmpdir(), 'cli-test-upload-'));
    const jobs = zips.map((zip) => ({ ...zip, staged: join(staging, zip.name) }));
    await send({ zips: jobs, retentionDays: settings.retentionDays }, ids, giveUp).finally(() =>
      rm(staging, { recursive: true, force: true }).catch(() => {}),
    );
  } catch (error) {
    const lost = `Could not upload ${zips.length - ids.size} of ${plural(zips.length, 'zip')}`;
    const kept = `The zips are in ${displayPath(join(outputDir, OUTPUT.archives))} on the runner.`;
    warnings.push({ message: `${lost}: ${firstLine(messageOf(error))}\n${kept}` });
  }
  const uploaded = zips.flatMap((zip) => {
    const id = ids.get(zip.name);
    return id === undefined ? [] : [{ case: zip.case, name: zip.name, id, url: downloadPage(id) }];
  });
  return { uploaded, warnings };
}
