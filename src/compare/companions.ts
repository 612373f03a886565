// The files that an index, such as an .xdmf or a .pvd, refers to. They hold its data, so they go wherever it goes.
import { statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { readAt } from '../io/block-file.ts';
import { isGzip, unpackedHead, unpackInto, withoutGz } from '../io/gzip.ts';
import { isInside } from '../io/paths.ts';
import { withScratch } from '../io/scratch.ts';
import { statOf } from '../io/stat.ts';
import type { Table } from '../table.ts';
import { asksForText, SAMPLE_BYTES } from './detect.ts';
import type { CompareOptions, Format, Pair, Side } from './types.ts';

export interface Companion extends Side {
  /** From the index's folder. Absent if it is named by an absolute path or lies outside, and so cannot move with it. */
  readonly within?: string;
}

const folderOf = ({ path, packedPath }: Side) => dirname(packedPath ?? path);

/** The file that `index` calls `written`. */
export function companionAt(index: Side, written: string): Companion {
  if (isAbsolute(written)) return { path: written, name: written };
  const path = resolve(folderOf(index), written);
  const within = isInside(folderOf(index), path) ? relative(folderOf(index), path) : undefined;
  return { path, name: join(dirname(index.name), written), within };
}

async function listedBy({ companions }: Format, index: Side): Promise<Companion[]> {
  const written = (await companions?.(index.path, folderOf(index))) ?? [];
  return [...new Set(written)].map((name) => companionAt(index, name));
}

/** `other` is the path of the file that it is compared with, whose extension may decide the type. */
export async function companionsOf(
  index: Side,
  other: string,
  options: CompareOptions,
  types: Table<Format> | undefined,
): Promise<Companion[]> {
  const { type = 'auto' } = options;
  const claims = [index.path, other].flatMap((path) => types?.forFile(withoutGz(path)) ?? []);
  const format = type === 'auto' ? (claims.find(({ recognises }) => !recognises) ?? claims[0]) : types?.get(type);
  if (!format?.companions || (type === 'auto' && asksForText(options)) || !statOf(index.path)?.isFile()) return [];
  const isPacked = isGzip(index.path);
  const head = isPacked ? unpackedHead(index.path, SAMPLE_BYTES) : readAt(index.path, 0, SAMPLE_BYTES);
  if (type === 'auto' && format.recognises?.(head) === false) return [];
  if (!isPacked) return listedBy(format, index);
  return withScratch(async (scratch) =>
    listedBy(format, { name: index.name, path: await unpackInto(scratch, index), packedPath: index.path }),
  );
}

/** The same through any link. Undefined if there is no such file. */
export function fileIdentity(path: string): string | undefined {
  const stats = statOf(path) && statSync(path, { bigint: true });
  return stats && (stats.ino === 0n ? resolve(path) : `${stats.dev}:${stats.ino}`);
}

/** Two indexes must not share a data file. One that is compared with itself, to see that it can be read, is exempt. */
export async function refuseSharedData(format: Format, { baseline, actual }: Pair): Promise<void> {
  if (!format.companions || (baseline.packedPath ?? baseline.path) === (actual.packedPath ?? actual.path)) return;
  const ofBaseline = new Set((await listedBy(format, baseline)).flatMap(({ path }) => fileIdentity(path) ?? []));
  const shared = (await listedBy(format, actual)).find(({ path }) => ofBaseline.has(fileIdentity(path) ?? ''));
  if (shared)
    throw new Error(
      `both refer to ${shared.name}, so its data cannot differ. Keep the baseline in another folder, with its own copy of that file`,
    );
}
