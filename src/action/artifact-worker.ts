// The artifact client runs in a thread of its own, because it cannot be stopped, prints and warns as it likes,
// and throws some errors outside its promise.
import { copyFile, link, readdir, rm } from 'node:fs/promises';
import { ClientRequest } from 'node:http';
import { dirname, join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { DefaultArtifactClient } from '@actions/artifact';
import { messageOf } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Call, Reply, Stored, WorkerData } from './artifact-client.ts';

const { calls, sentBytes }: WorkerData = workerData;
const client = new DefaultArtifactClient();

// The client reports only whole blocks of 8 MB. It pipes each into its request in small pieces, as fast as the line
// takes them, so the writes of this thread show the progress.
ClientRequest.prototype.write = new Proxy(ClientRequest.prototype.write, {
  apply(write, request, args) {
    if (args[0] instanceof Uint8Array) Atomics.add(sentBytes, 0, BigInt(args[0].length));
    return Reflect.apply(write, request, args);
  },
});

async function upload({ name, source, staged, pack, retentionDays }: Call & { kind: 'upload' }): Promise<Stored> {
  // With `skipArchive`, the file's own name becomes the artifact's.
  await link(source, staged).catch(() => copyFile(source, staged));
  const { id } = await client.uploadArtifact(name, [staged], dirname(staged), { skipArchive: !pack, retentionDays });
  await rm(staged, { force: true }).catch(() => {});
  if (id === undefined) throw new Error('the service gave no artifact id');
  return { name, id };
}

async function download({ artifact, folder }: Call & { kind: 'download' }): Promise<Stored> {
  const options = { path: folder, skipDecompress: true, expectedHash: artifact.digest };
  const { digestMismatch } = await client.downloadArtifact(artifact.id, options);
  const [file] = await readdir(folder);
  if (digestMismatch || file === undefined) throw new Error(`${artifact.name} did not arrive as it was uploaded`);
  return { ...artifact, file: join(folder, file) };
}

async function perform(call: Call): Promise<Stored[]> {
  if (call.kind === 'list') return (await client.listArtifacts()).artifacts;
  return [await (call.kind === 'upload' ? upload(call) : download(call))];
}

const queue = calls.values();
await Promise.all(
  Array.from({ length: LIMITS.parallelUploads }, async () => {
    for (const call of queue) {
      const reply: Reply = await perform(call).then(
        (artifacts) => ({ artifacts }),
        (error: unknown) => ({ error: messageOf(error) }),
      );
      parentPort?.postMessage(reply);
    }
  }),
);
