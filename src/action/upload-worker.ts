// The artifact client runs in a thread of its own, because it cannot be stopped, prints and warns as it likes,
// and throws some errors outside its promise.
import { copyFile, link, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { DefaultArtifactClient } from '@actions/artifact';
import { messageOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { UploadJob, UploadOutcome, UploadRequest } from './upload.ts';

const { zips, retentionDays }: UploadRequest = workerData;
const client = new DefaultArtifactClient();

async function upload({ name, source, staged }: UploadJob): Promise<UploadOutcome> {
  try {
    // With `skipArchive`, the file's own name becomes the artifact's.
    await link(source, staged).catch(() => copyFile(source, staged));
    const { id } = await client.uploadArtifact(name, [staged], dirname(staged), { skipArchive: true, retentionDays });
    await rm(staged, { force: true }).catch(() => {});
    return id === undefined ? { name, error: 'the service gave no artifact id' } : { name, id };
  } catch (error) {
    return { name, error: messageOf(error) };
  }
}

const queue = zips.values();
await Promise.all(
  Array.from({ length: LIMITS.parallelUploads }, async () => {
    for (const zip of queue) parentPort?.postMessage(await upload(zip));
  }),
);
