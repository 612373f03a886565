import { stat } from 'node:fs/promises';
import { replaceAtomically } from '../../io/atomic.ts';
import { KIB, LIMITS } from '../../limits.ts';
import type { Archive } from '../../results/types.ts';
import { plural } from '../../text/format.ts';
import type { Masker } from '../../text/mask.ts';
import { type Entry, readEntry } from './entry.ts';
import type { Filter } from './filter.ts';
import { costOf, fit } from './fit.ts';
import { gather } from './gather.ts';
import { README } from './readme.ts';
import { writeZip } from './zip.ts';

/** Room for the README's list of what was left out. */
const LIST_BYTES = 8 * KIB;

interface ZipRequest {
  readonly folder: string;
  readonly zip: string;
  readonly filter: Filter;
  /** The text of the README, given what is left out. */
  readonly readme: (leftOut: readonly string[]) => string;
  readonly limit: { readonly bytes: number; readonly name: string };
  readonly masker: Masker;
  readonly signal: AbortSignal;
}

class TooLarge extends Error {}

/** Undefined where the limit is too small for any zip. */
export async function zipFolder(request: ZipRequest): Promise<Omit<Archive, 'path'> | undefined> {
  const { readme, filter, limit, masker, signal } = request;
  const reserved =
    costOf({ name: README, size: Buffer.byteLength(readme([])) }) + Math.min(LIST_BYTES, limit.bytes / 8);
  if (limit.bytes - reserved < LIMITS.smallestArchiveBytes) return undefined;
  const found = await gather(request.folder, filter, masker, signal);
  const veto = async (entry: Entry) =>
    (await isBinaryWithSecret(entry, request)) ? 'a binary file that holds a masked value' : undefined;

  // Masking can lengthen a file, so the zip itself is measured too.
  for (let room = limit.bytes - reserved; room >= LIMITS.smallestArchiveBytes; room /= 2) {
    const { entries, leftOut } = await fit(found.entries, room, limit.name, veto);
    const listed = shorten([...leftOut, ...found.leftOut]);
    try {
      await replaceAtomically(request.zip, async (temporary) => {
        await writeZip(temporary, { readme: readme(listed), entries, masker }, signal);
        if ((await stat(temporary)).size > limit.bytes) throw new TooLarge();
      });
      return { bytes: (await stat(request.zip)).size, left_out: listed };
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
    }
  }
  return undefined;
}

/** Masking would shift its bytes and so ruin it. */
async function isBinaryWithSecret(entry: Entry, { masker, signal }: ZipRequest): Promise<boolean> {
  const read = () => readEntry(entry, signal);
  return entry.linkTarget === undefined && (await masker.foundIn(read)) && (await isBinary(read()));
}

/** Text has no NUL, unless a byte-order mark says that it is UTF-16. */
async function isBinary(chunks: AsyncIterable<Buffer>): Promise<boolean> {
  let first = true;
  for await (const chunk of chunks) {
    if (first && /^(fffe|feff)/.test(chunk.toString('hex', 0, 2))) return false;
    if (chunk.includes(0)) return true;
    first = false;
  }
  return false;
}

function shorten(leftOut: readonly string[]): string[] {
  const more = leftOut.length - LIMITS.leftOutListed;
  return more > 0 ? [...leftOut.slice(0, LIMITS.leftOutListed), `and ${plural(more, 'more file')}`] : [...leftOut];
}
