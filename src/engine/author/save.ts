// Saves a case file with the encoding, the byte-order mark and the mode that it had.
import { chmod, writeFile } from 'node:fs/promises';
import { InputError } from '../../errors.ts';
import { replaceAtomically } from '../../io/atomic.ts';
import { detectEncoding } from '../../io/encoding.ts';
import { displayPath } from '../../io/paths.ts';
import { decodeText, encodeText } from '../../io/recode.ts';
import { statOf } from '../../io/stat.ts';

/** Undefined if the text would not read back. */
async function encodeLike(old: Buffer, text: string): Promise<Buffer | undefined> {
  const { encoding, markBytes } = detectEncoding(old);
  const bytes = Buffer.concat([old.subarray(0, markBytes), await encodeText(text, encoding)]);
  return (await decodeText(bytes)) === text ? bytes : undefined;
}

export const canHold = async (old: Buffer, text: string): Promise<boolean> =>
  (await encodeLike(old, text)) !== undefined;

/** `old` is empty for a new file. */
export async function saveLike(old: Buffer, text: string, path: string): Promise<void> {
  const bytes = await encodeLike(old, text);
  if (!bytes) {
    const message = `the new text cannot be written in ${detectEncoding(old).encoding}. Save the file as UTF-8`;
    throw new InputError([{ file: displayPath(path), message }]);
  }
  const mode = statOf(path)?.mode;
  await replaceAtomically(path, async (temporary) => {
    await writeFile(temporary, bytes);
    if (mode !== undefined) await chmod(temporary, mode);
  });
}
