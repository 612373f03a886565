// Turns what a command did into checks that expect it again.
import { excerptOf } from '../../output/excerpt.ts';
import { ELLIPSIS } from '../../text/format.ts';

/** More than this would bury the case file. */
const WHOLE_LINES = 30;
const WHOLE_CHARS = 2000;
const LINE_CHARS = 200;

/** Writes text so that it reads back the same once variables have been replaced. */
export type Generalise = (text: string) => string;

const isPlain = (text: string) => !text.includes('\ufffd') && !text.includes('\0');

/** All of a short text; the first and last lines of a long one; nothing of bytes that are no text. */
export async function checksOnLog(path: string, generalise: Generalise): Promise<object | undefined> {
  const text = (await excerptOf([{ path }])).replace(/\r\n?/g, '\n');
  const lines = text.split('\n');
  if (isPlain(text) && text.length <= WHOLE_CHARS && lines.length <= WHOLE_LINES) {
    return { equals: generalise(lines.length === 2 && lines[0] !== '' ? text.replace(/\n$/, '') : text) };
  }
  const filled = lines.filter((line) => line.trim() !== '');
  const ends = [filled[0], filled.at(-1)].flatMap((line) =>
    line && isPlain(line) && line.length <= LINE_CHARS && !line.includes(ELLIPSIS) ? generalise(line) : [],
  );
  return ends.length > 0 ? { contains: [...new Set(ends)] } : undefined;
}

/** Nothing of a file that is not all UTF-8, since a check would unpack or decode it. */
export async function checksOnFile(path: string, generalise: Generalise): Promise<object | undefined> {
  return isPlain(await excerptOf([{ path }])) ? checksOnLog(path, generalise) : undefined;
}
