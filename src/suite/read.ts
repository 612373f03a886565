import { readFile, stat } from 'node:fs/promises';
import { codeOf, InputError, messageOf, type Problem } from '../errors.ts';
import { decodeText } from '../io/decode.ts';
import { displayPath } from '../io/paths.ts';
import { LIMITS } from '../limits.ts';
import { formatBytes } from '../text/format.ts';
import { parseTree } from './parse.ts';
import type { Tree } from './tree.ts';

async function readText(path: string): Promise<string> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error('it is not a file');
  if (stats.size > LIMITS.caseFileBytes) {
    throw new Error(
      `it holds ${formatBytes(stats.size)}, and the limit is ${formatBytes(LIMITS.caseFileBytes)}. Split it, and join the parts with \`import\``,
    );
  }
  const text = await decodeText(await readFile(path));
  if (text.includes('\0')) throw new Error('it is not text. Case files are YAML or JSON');
  return text;
}

export async function readTree(path: string, problems: Problem[]): Promise<Tree> {
  const file = displayPath(path);
  const text = await readText(path).catch((error: unknown) => {
    const reason = codeOf(error) === 'EACCES' ? 'permission is denied' : messageOf(error);
    throw new InputError([{ file, message: `cannot be read: ${reason}` }]);
  });
  return parseTree(text, file, problems);
}
