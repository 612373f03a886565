// Makes a baseline from a file or a folder, so that comparing the two then passes.
import { chmod, cp, lstat, mkdir, readdir, rm, rmdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { detectType, seesThroughGzip } from '../compare/detect.ts';
import { uncountedBy } from '../compare/folder.ts';
import type { CompareOptions, Format } from '../compare/types.ts';
import { removeUnfinished, replaceAtomically } from '../io/atomic.ts';
import { isGzip, pack, unpack, withoutGz } from '../io/gzip.ts';
import { displayPath } from '../io/paths.ts';
import { statOf } from '../io/stat.ts';
import type { Table } from '../table.ts';
import { writeCompanions } from './companions.ts';

interface Writing {
  /** Those of the comparison. */
  readonly options: CompareOptions;
  /** Within a folder, paths to leave as they are. */
  readonly staleFiles?: readonly string[];
  readonly types?: Table<Format>;
}

/** Makes `to` like `from`, one whole file at a time, and leaves kept entries alone. */
async function mirror(from: string, to: string, isKept: (path: string) => boolean, prefix = ''): Promise<void> {
  const [source, target] = await Promise.all([from, to].map((path) => lstat(path).catch(() => undefined)));
  if (target && (source?.isDirectory() ?? true) !== target.isDirectory()) await rm(to, { recursive: true });
  if (source && !source.isDirectory())
    return replaceAtomically(to, (temporary) => cp(from, temporary, { verbatimSymlinks: true }));
  if (!source && !target?.isDirectory()) return;
  await mkdir(to, { recursive: true });
  for (const name of new Set([...(source ? await readdir(from) : []), ...(await readdir(to))])) {
    if (!isKept(prefix + name)) await mirror(join(from, name), join(to, name), isKept, `${prefix}${name}/`);
  }
  if (!source && (await readdir(to)).length === 0) await rmdir(to);
}

/** A baseline stays packed or plain, as its name or its present content says. Undefined where a copy does that. */
function conversion(from: string, to: string, { options, types }: Writing) {
  if (!statOf(from)?.isFile()) return undefined;
  const isPacked = isGzip(from);
  const wantsPacked = withoutGz(to) !== to || isGzip(to) || (isPacked && withoutGz(from) === from);
  if (isPacked === wantsPacked) return undefined;
  const source = { path: from, name: displayPath(from) };
  const claimed = (options.type ?? 'auto') === 'auto' ? types?.nameFor(to) : undefined;
  const type = claimed ?? detectType({ baseline: source, actual: source }, options, types);
  if (!seesThroughGzip(isPacked ? from : to, type, options, types)) return undefined;
  return async (temporary: string) => {
    await (isPacked ? unpack(source, temporary) : pack(from, temporary));
    await chmod(temporary, (await stat(from)).mode);
  };
}

/** `from` must have the name that the command gave it, since `.gz` counts. */
export async function writeBaseline(from: string, to: string, how: Writing): Promise<void> {
  await removeUnfinished(to);
  await writeCompanions(from, to, how.options, how.types);
  const convert = conversion(from, to, how);
  if (convert) return replaceAtomically(to, convert);
  const isUncounted = uncountedBy(how.options.ignore);
  // To `mirror`, a missing source means that the baseline is to go.
  await lstat(from);
  await mirror(from, to, (path) => isUncounted(path) || how.staleFiles?.includes(path) === true);
}
