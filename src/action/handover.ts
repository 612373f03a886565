// What the jobs of a sharded run hand each other as artifacts: the plan's timings, and each shard's results.
import { createWriteStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError, messageOf } from '../errors.ts';
import { writeAtomically } from '../io/atomic.ts';
import { OUTPUT } from '../output/layout.ts';
import { resultsJson } from '../results/json.ts';
import { readResults } from '../results/read.ts';
import type { CaseResult } from '../results/types.ts';
import { asShardRun, type ShardRun } from '../shard/runs.ts';
import { shortHash } from '../text/hash.ts';
import { type Call, callService, downloadPage, type Stored, withTemporaryFolder } from './artifact-client.ts';
import type { Settings } from './inputs.ts';
import { SHARDING_CURE, whyNoArtifacts } from './server.ts';
import { artifactName, type Upload } from './upload.ts';

const timingsEnding = (timingsHash: string): string => `.${timingsHash}.timings.json`;
/** The start of a name cannot tell suites apart: it is cleaned and cut, and one prefix may begin with another. */
const resultsEnding = ({ artifactName: prefix }: Settings): string => `.${shortHash(prefix)}.${OUTPUT.results}`;

/** The file has the artifact's name, so the downloads of several shards can share a folder. */
const packed = (key: string, name: string, file: string): Upload => ({ key, name, file, packedAs: name });

export function timingsUpload(settings: Settings, timingsHash: string, file: string): Upload {
  return packed('timings', artifactName(settings.artifactName, 'plan', timingsEnding(timingsHash)), file);
}

/**
 * A shard's results travel in one batch with its zips, so they can tell only the zips' names, which `nameOf` gives
 * by case id.
 */
export async function resultsUpload(
  results: ShardRun,
  nameOf: (id: string) => string | undefined,
  outputDir: string,
  settings: Settings,
): Promise<Upload> {
  const details = results.details.map((result) => {
    const { archive } = result;
    const name = archive && nameOf(result.id);
    return archive && name !== undefined ? { ...result, archive: { ...archive, artifact: { name } } } : result;
  });
  const file = join(outputDir, OUTPUT.results);
  // At worst the file stays as it is, and the merge has no links.
  await writeAtomically(file, resultsJson({ ...results, details })).catch(() => {});
  const { index, count } = results.shard;
  const name = artifactName(settings.artifactName, `shard-${index}-of-${count}`, resultsEnding(settings));
  return packed('results', name, file);
}

async function callOrThrow(calls: readonly Call[], what: string, signal: AbortSignal): Promise<readonly Stored[]> {
  const { artifacts, error } = await callService(calls, signal);
  if (error === undefined) return artifacts;
  throw new InputError(
    `Could not download ${what}: ${error}. ${whyNoArtifacts() ? SHARDING_CURE : 'Run this job again'}`,
  );
}

function downloads(artifacts: readonly Stored[], folder: string): Call[] {
  return artifacts.map((artifact) => ({ kind: 'download', artifact, folder: join(folder, String(artifact.id)) }));
}

const ZIP_START = Buffer.from('PK');

/** Gives the path of the JSON. Release 1.0.0 uploaded it bare, and a run's jobs may be of different releases. */
async function unpack(name: string, file: string): Promise<string> {
  const handle = await open(file);
  const { buffer } = await handle.read(Buffer.alloc(ZIP_START.length)).finally(() => handle.close());
  if (!buffer.equals(ZIP_START)) return file;
  const { listZip, readZipEntry } = await import('../io/zip.ts');
  const unpacked = `${file}.json`;
  try {
    const entry = (await listZip(file)).get(name);
    if (entry === undefined) throw new Error('it holds no file of that name');
    await pipeline(readZipEntry(entry, entry.size), createWriteStream(unpacked));
  } catch (error) {
    throw new InputError(`Could not unpack the artifact ${name}: ${messageOf(error)}. Run all jobs again`);
  }
  return unpacked;
}

/** Gives the file's path. */
export async function downloadTimings(timingsHash: string, folder: string, signal: AbortSignal): Promise<string> {
  const what = "the plan's timings";
  const all = await callOrThrow([{ kind: 'list' }], what, signal);
  const wanted = all.filter(({ name }) => name.endsWith(timingsEnding(timingsHash))).slice(-1);
  const [fetched] = await callOrThrow(downloads(wanted, folder), what, signal);
  if (fetched?.file !== undefined) return unpack(fetched.name, fetched.file);
  throw new InputError(
    `Could not download ${what}: this run has no artifact that ends in ${timingsEnding(timingsHash)}. If it has expired, run all jobs again`,
  );
}

/** The case's files stayed on another machine, so all that is left of them is the uploaded zip. */
function linked({ folder: _, archive, ...result }: CaseResult, ids: ReadonlyMap<string, number>): CaseResult {
  const id = ids.get(archive?.artifact?.name ?? '');
  if (id === undefined || archive?.artifact === undefined) return result;
  return { ...result, archive: { ...archive, artifact: { name: archive.artifact.name, id, url: downloadPage(id) } } };
}

/** Those of every attempt, and at least one. */
export async function downloadShardRuns(settings: Settings, signal: AbortSignal): Promise<ShardRun[]> {
  const what = "the shards' results";
  const all = await callOrThrow([{ kind: 'list' }], what, signal);
  const wanted = all.filter(({ name }) => name.endsWith(resultsEnding(settings)));
  if (wanted.length === 0) {
    throw new InputError(
      `No shard has uploaded results under the artifact-name "${settings.artifactName}". This job must come after the shards' (needs), and they must have the input shard, the same artifact-name, and upload-artifacts on`,
    );
  }
  const ids = new Map(all.map(({ name, id }) => [name, id]));
  return withTemporaryFolder(async (folder) => {
    const runs: ShardRun[] = [];
    for (const { name, file = name } of await callOrThrow(downloads(wanted, folder), what, signal)) {
      const results = await readResults(await unpack(name, file), name);
      runs.push(asShardRun({ ...results, details: results.details.map((result) => linked(result, ids)) }, name));
    }
    return runs;
  });
}
