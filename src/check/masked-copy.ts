// Under `mask_paths`, a masked copy is compared in place of what the command wrote. It also becomes the baseline.
import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { chmod, cp, mkdir, mkdtemp, readdir, stat, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { uncountedBy } from '../compare/folder.ts';
import type { CompareOptions, Side } from '../compare/types.ts';
import { readAt } from '../io/block-file.ts';
import { detectEncoding, isSurelyWide, plainName } from '../io/encoding.ts';
import { isGzip, unpackInto, withoutGz } from '../io/gzip.ts';
import { refuseSpecialFile } from '../io/regular.ts';
import { withScratch } from '../io/scratch.ts';
import { KIB, LIMITS } from '../limits.ts';
import { formatBytes } from '../text/format.ts';
import { type Folder, outputMasker } from '../transform/paths.ts';
import type { CheckInput } from './types.ts';

const HEAD_BYTES = 8 * KIB;

interface Masking {
  readonly mask: (text: string) => string;
  /** Even with zero bytes in it. */
  readonly isText: boolean;
  readonly isIgnored: (path: string) => boolean;
  readonly signal: AbortSignal;
}

/** Pieces that end where lines do. */
async function* wholeLines(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let open = '';
  for await (const piece of pieces) {
    const end = Math.max(piece.lastIndexOf('\n'), piece.lastIndexOf('\r')) + 1;
    if (end > 0) yield open + piece.slice(0, end);
    open = end > 0 ? piece.slice(end) : open + piece;
    if (open.length > LIMITS.lineBytes)
      throw new Error(`a line is longer than ${formatBytes(LIMITS.lineBytes)}, the most that \`transform\` takes`);
  }
  yield open;
}

/** Every byte outside the paths stays as it is. */
async function* maskedNarrow(path: string, { mask }: Masking): AsyncGenerator<Buffer> {
  const maskBytes = (bytes: Buffer): Buffer => {
    const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
    return Buffer.from(mask(bytes.toString(encoding)), encoding);
  };
  for await (const lines of wholeLines(createReadStream(path, 'latin1'))) yield maskBytes(Buffer.from(lines, 'latin1'));
}

async function* maskedWide(path: string, encoding: string, { mask }: Masking): AsyncGenerator<Buffer> {
  const { default: iconv } = await import('iconv-lite');
  const decoder = iconv.getDecoder(encoding, { stripBOM: false });
  async function* decoded(): AsyncGenerator<string> {
    for await (const bytes of createReadStream(path)) yield decoder.write(bytes);
    yield decoder.end() ?? '';
  }
  for await (const lines of wholeLines(decoded())) yield iconv.encode(mask(lines), encoding, { addBOM: false });
}

async function copy(from: string, to: string, masking: Masking, prefix = ''): Promise<void> {
  const stats = await stat(from);
  if (stats.isDirectory()) {
    await mkdir(to);
    for (const entry of await readdir(from, { withFileTypes: true })) {
      const [source, target] = [join(from, entry.name), join(to, entry.name)];
      if (masking.isIgnored(prefix + entry.name)) continue;
      if (entry.isSymbolicLink()) await cp(source, target, { verbatimSymlinks: true });
      else await copy(source, target, masking, `${prefix}${entry.name}/`);
    }
    return;
  }
  refuseSpecialFile(stats);
  const head = readAt(from, 0, HEAD_BYTES);
  const detected = detectEncoding(head, 'head');
  const isWide = isSurelyWide(detected, head);
  if (!isWide && !masking.isText && head.includes(0)) return cp(from, to, { dereference: true });
  const pieces = isWide ? maskedWide(from, plainName(detected.encoding), masking) : maskedNarrow(from, masking);
  await writeFile(to, pieces, { signal: masking.signal });
  await chmod(to, stats.mode);
}

/** Of a file or a folder. It lies in the attempt's folder. */
export async function maskedCopy(
  actual: Side,
  { type, ignore }: CompareOptions,
  folders: readonly Folder[],
  { folder, signal }: CheckInput,
): Promise<Side> {
  const masking = { mask: outputMasker(folders), isText: type === 'text', isIgnored: uncountedBy(ignore), signal };
  const isPacked = (await stat(actual.path)).isFile() && isGzip(actual.path);
  const path = join(await mkdtemp(join(folder, 'masked-')), basename(isPacked ? withoutGz(actual.path) : actual.path));
  await withScratch(async (scratch) =>
    copy(isPacked ? await unpackInto(scratch, actual, { signal }) : actual.path, path, masking),
  );
  return { path, name: actual.name };
}
