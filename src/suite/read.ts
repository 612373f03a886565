import { readFile, stat } from 'node:fs/promises';
import { codeOf, InputError, messageOf, type Problem } from '../errors.ts';
import { firstForeignLine } from '../io/encoding.ts';
import { displayPath } from '../io/paths.ts';
import { decodeText } from '../io/recode.ts';
import { LIMITS } from '../limits.ts';
import type { TreeFormat } from '../plugins/formats.ts';
import type { Tree } from '../schema/tree.ts';
import { formatBytes } from '../text/format.ts';

async function readBytes(path: string): Promise<Buffer> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error('it is not a file');
  if (stats.size > LIMITS.caseFileBytes) {
    throw new Error(
      `it holds ${formatBytes(stats.size)}, and the limit is ${formatBytes(LIMITS.caseFileBytes)}. Split it, and join the parts with \`import\``,
    );
  }
  return readFile(path);
}

/** A file that is not UTF-8 does not say what it is, so the guess is told, and refused where it is surely wrong. */
function noteLegacyEncoding(bytes: Buffer, file: string, warnings: Problem[]): void {
  const foreign = firstForeignLine(bytes);
  if (!foreign) return;
  const { line } = foreign;
  if (foreign.isAmongUtf8) {
    throw new InputError([
      { file, line, message: 'this line is not UTF-8, though others are. Mend it, and save the file as UTF-8' },
    ]);
  }
  warnings.push({
    file,
    line,
    message: 'the file is not UTF-8, so it was read as Windows-1252. If that is wrong, save it as UTF-8',
  });
}

export async function readTree(
  path: string,
  format: TreeFormat,
  notes: { problems: Problem[]; warnings: Problem[] },
): Promise<Tree> {
  const file = displayPath(path);
  const refusal = (reason: string) => new InputError([{ file, message: `cannot be read: ${reason}` }]);
  const bytes = await readBytes(path).catch((error: unknown) => {
    throw refusal(codeOf(error) === 'EACCES' ? 'permission is denied' : messageOf(error));
  });
  const text = await decodeText(bytes);
  if (text.includes('\0')) throw refusal('it is not text. Case files are YAML or JSON');
  noteLegacyEncoding(bytes, file, notes.warnings);
  try {
    return await format.parse(text, { path, file, problems: notes.problems });
  } catch (error) {
    throw error instanceof InputError ? error : refusal(messageOf(error));
  }
}
