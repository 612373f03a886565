// Finds the failed cases in zips and folders. Nothing that it reads decides where anything is written.
import { createReadStream, existsSync } from 'node:fs';
import { readdir, realpath } from 'node:fs/promises';
import { dirname, join, posix, resolve } from 'node:path';
import { InputError, messageOf } from '../../errors.ts';
import { displayPath, isInside } from '../../io/paths.ts';
import { statOf } from '../../io/stat.ts';
import { readStored } from '../../io/stored.ts';
import { listZip, readZipEntry } from '../../io/zip.ts';
import { LIMITS } from '../../limits.ts';
import { MARKER } from '../../output/folder.ts';
import { OUTPUT } from '../../output/layout.ts';
import { README } from '../../report/archive/readme.ts';
import { MANIFEST, MANIFEST_FORMAT, type Manifest } from '../../results/manifest.ts';
import { readResults } from '../../results/read.ts';
import type { CaseResult } from '../../results/types.ts';

/** One failed attempt, and the files that it left. */
export interface Source {
  readonly manifest: Manifest;
  /** The zip, or the case's folder. */
  readonly path: string;
  /** `way` starts from the manifest's folder. Undefined if there is no such file. */
  open(way: string): Promise<{ readonly size: number; read(): AsyncIterable<Buffer> } | undefined>;
}

export interface Found {
  readonly sources: Source[];
  /** From the output folders among the paths. */
  readonly results: CaseResult[];
}

const ATTEMPT = /^attempt-\d+$/;
/** A program under test may have left a file of the manifest's name in these. */
const WITHIN_ATTEMPT = /(^|\/)attempt-\d+\/.+\/|^(output|artifacts|comparison-\d+|checked-\d+)\//;
const NEVER_SEARCHED = ['node_modules', '.git', '__MACOSX'];

async function inZip(path: string): Promise<Source[]> {
  const file = displayPath(path);
  const entries = await listZip(path).catch((error: unknown) => {
    throw new InputError([{ file, message: `cannot be read as a zip: ${messageOf(error)}` }]);
  });
  const sources: Source[] = [];
  for (const [name, entry] of entries) {
    if (posix.basename(name) !== MANIFEST || WITHIN_ATTEMPT.test(name)) continue;
    const open = async (way: string) => {
      const found = entries.get(posix.join(posix.dirname(name), way));
      return found && { size: found.size, read: () => readZipEntry(found, found.size) };
    };
    const bytes = readZipEntry(entry, LIMITS.manifestBytes);
    sources.push({ manifest: await readStored(bytes, MANIFEST_FORMAT, `${file}/${name}`), path, open });
  }
  return sources;
}

async function inAttempt(folder: string, path: string): Promise<Source[]> {
  if (!statOf(join(folder, MANIFEST))?.isFile()) return [];
  const open = async (way: string) => {
    const file = join(folder, way);
    const stats = statOf(file);
    const isOwn = stats?.isFile() && isInside(await realpath(folder), await realpath(file));
    return stats && isOwn ? { size: stats.size, read: () => createReadStream(file) } : undefined;
  };
  return [{ manifest: await readStored(join(folder, MANIFEST), MANIFEST_FORMAT), path, open }];
}

/** Merged results point into the shards' folders. A case's folder is never cut or masked, so it comes before its zip. */
async function inOutputFolder(folder: string, found: Found): Promise<void> {
  for (const result of (await readResults(join(folder, OUTPUT.results))).details) {
    found.results.push(result);
    const kept = [result.folder, result.archive?.path].flatMap((way) => (way ? resolve(folder, way) : []));
    const path = kept.find((each) => existsSync(each));
    if (path) found.sources.push(...(statOf(path)?.isDirectory() ? await inCase(path) : await inZip(path)));
  }
}

async function inCase(folder: string): Promise<Source[]> {
  const sources = await inAttempt(folder, folder);
  for (const name of (await readdir(folder)).sort())
    if (ATTEMPT.test(name)) sources.push(...(await inAttempt(join(folder, name), folder)));
  return sources;
}

async function inFolder(folder: string, found: Found): Promise<void> {
  const entries = (await readdir(folder, { withFileTypes: true })).sort((a, b) => (a.name < b.name ? -1 : 1));
  const has = (wanted: string) => entries.some(({ name }) => name === wanted);
  // A download lacks the marker, since uploads leave out hidden files.
  const isOutput = [MARKER, OUTPUT.junit, OUTPUT.html, OUTPUT.cases, OUTPUT.archives].some(has);
  const isCase = has(MANIFEST) || entries.some(({ name }) => ATTEMPT.test(name)) || (has(README) && has('stdout.log'));
  if (isCase) return void found.sources.push(...(await inCase(folder)));
  if (isOutput && has(OUTPUT.results)) return inOutputFolder(folder, found);
  // Its run could not start or was killed, so what lies there is of no finished run.
  if (has(MARKER)) return;
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && !NEVER_SEARCHED.includes(entry.name)) await inFolder(path, found);
    else if (/^[^.].*\.zip$/i.test(entry.name) && statOf(path)?.isFile()) found.sources.push(...(await inZip(path)));
  }
}

/** Throws an InputError for a path that holds no result. */
export async function findSources(paths: readonly string[]): Promise<Found> {
  const found: Found = { sources: [], results: [] };
  for (const path of new Set(paths.map((each) => resolve(each)))) {
    const refuse = (message: string) => new InputError([{ file: displayPath(path), message }]);
    const before = found.sources.length + found.results.length;
    const stats = statOf(path);
    if (!stats) throw refuse("does not exist. Name a failed case's zip, or a folder");
    if (stats.isDirectory()) await inFolder(path, found);
    else if (path.endsWith(OUTPUT.results)) await inOutputFolder(dirname(path), found);
    else if (stats.isFile()) found.sources.push(...(await inZip(path)));
    if (found.sources.length + found.results.length === before)
      throw refuse(`holds no ${MANIFEST}, which a case gets when a comparison or an \`equals\` fails`);
  }
  // A folder may hold a zip and the same zip unpacked.
  const distinct = new Map(found.sources.toReversed().map((source) => [JSON.stringify(source.manifest), source]));
  const firsts = new Set(distinct.values());
  return { ...found, sources: found.sources.filter((source) => firsts.has(source)) };
}
