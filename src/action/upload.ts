import { randomBytes } from 'node:crypto';
import { dirname, extname, join } from 'node:path';
import { messageOf } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { LIMITS } from '../limits.ts';
import { portableNames } from '../output/names.ts';
import { plural } from '../text/format.ts';
import { type Batch, callService, downloadPage, withTemporaryFolder } from './artifact-client.ts';
import type { Settings } from './inputs.ts';

export interface Upload {
  /** Unique in its batch. */
  readonly key: string;
  readonly name: string;
  readonly file: string;
  /** Puts the file in a zip under this name. Before version 8, download-artifact fails on anything but a zip. */
  readonly packedAs?: string;
}

export interface Link {
  readonly name: string;
  readonly id: number;
  readonly url: string;
}

/** An item of the `artifacts` output. */
export interface Uploaded extends Link {
  readonly case: string;
}

/** All jobs and attempts of a run share the names, and nothing tells a job its place in a matrix: hence the random part. */
export function artifactName(prefix: string, stem: string, ending = '.zip'): string {
  const start = `${prefix}-${portableNames([stem]).join('')}`.replace(/["\\/:<>|*?\p{Cc}]/gu, '_');
  const { read } = new TextEncoder().encodeInto(start, new Uint8Array(LIMITS.artifactNameBytes));
  return `${start.slice(0, read)}-${randomBytes(5).toString('hex')}${ending}`;
}

/** Named `<artifact-name>-<stem>-<random part>`, with the file's extension. */
export function fileUpload({ artifactName: prefix }: Settings, key: string, stem: string, file: string): Upload {
  return { key, name: artifactName(prefix, stem, extname(file)), file };
}

export const foldersOf = (files: readonly string[]): string =>
  [...new Set(files.map((file) => displayPath(dirname(file))))].join(' and ');

function describeLoss(lost: readonly Upload[], all: readonly Upload[], reason: string): string {
  const noun = all.every(({ name }) => name.endsWith('.zip')) ? 'zip' : 'file';
  const folders = foldersOf(lost.map(({ file }) => file));
  return `Could not upload ${lost.length} of ${plural(all.length, noun)}: ${reason}\nThe ${noun}s are in ${folders} on the runner.`;
}

/** Uploads in the given order, under one deadline. Never throws: `loss` tells of whatever went wrong, with its `reason`. */
export async function uploadFiles(
  uploads: readonly Upload[],
  { retentionDays }: Settings,
  giveUp: AbortSignal,
): Promise<{ links: ReadonlyMap<string, Link>; reason?: string; loss?: string }> {
  if (uploads.length === 0) return { links: new Map() };
  const { artifacts, error } = await withTemporaryFolder((staging) =>
    callService(
      uploads.map(({ name, file, packedAs }) => ({
        kind: 'upload',
        name,
        source: file,
        staged: join(staging, packedAs ?? name),
        pack: packedAs !== undefined,
        retentionDays,
      })),
      giveUp,
    ),
  ).catch((fault: unknown): Batch => ({ artifacts: [], error: messageOf(fault) }));
  const links = new Map<string, Link>();
  for (const { key, name } of uploads) {
    const id = artifacts.find((artifact) => artifact.name === name)?.id;
    if (id !== undefined) links.set(key, { name, id, url: downloadPage(id) });
  }
  const lost = uploads.filter(({ key }) => !links.has(key));
  return { links, reason: error, loss: error === undefined ? undefined : describeLoss(lost, uploads, error) };
}
