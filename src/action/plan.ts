import { join } from 'node:path';
import * as core from '@actions/core';
import { interruptSignal } from '../engine/interrupt.ts';
import type { RunOptions } from '../engine/options.ts';
import { describePlan, planShards } from '../engine/plan.ts';
import { InputError } from '../errors.ts';
import { type Timings, writeTimings } from '../shard/timings.ts';
import { Masker } from '../text/mask.ts';
import { annotate } from './annotations.ts';
import { withTemporaryFolder } from './artifact-client.ts';
import { timingsUpload } from './handover.ts';
import type { Settings } from './inputs.ts';
import { setOutputs } from './publish.ts';
import { SHARDING_CURE, whyNoArtifacts } from './server.ts';
import { uploadFiles } from './upload.ts';

function uploadTimings(timings: Timings, timingsHash: string, settings: Settings): Promise<void> {
  return withTemporaryFolder(async (folder) => {
    const file = join(folder, 'timings.json');
    await writeTimings(file, timings);
    const { reason } = await uploadFiles([timingsUpload(settings, timingsHash, file)], settings, interruptSignal());
    if (reason === undefined) return;
    const cure = whyNoArtifacts() ? SHARDING_CURE : 'Run this job again';
    throw new InputError(`Could not upload the timings, which the shards need: ${reason}. ${cure}`);
  });
}

/** Puts out the matrix and gives the step's exit code. */
export async function planStep(options: RunOptions, settings: Settings): Promise<number> {
  const { plan, timings, timingsHash } = await planShards(options);
  if (timingsHash !== undefined && settings.uploadArtifacts) await uploadTimings(timings, timingsHash, settings);
  core.info(describePlan(plan));
  annotate({ warning: new Masker(options.mask).deep(plan.warnings) });
  setOutputs({ conclusion: 'success', total: plan.total, matrix: plan.matrix });
  return 0;
}
