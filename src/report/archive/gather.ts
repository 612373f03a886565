import { access, constants, lstat, readdir, readlink } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, messageOf } from '../../errors.ts';
import type { Masker } from '../../text/mask.ts';
import type { Contents } from './entry.ts';
import { type Filter, isLog } from './filter.ts';

const ATTEMPT = /^attempt-\d+(\/|$)/;

/** Lists a case's folder without following links. */
export async function gather(folder: string, filter: Filter, masker: Masker, signal: AbortSignal): Promise<Contents> {
  const contents: Contents = { entries: [], leftOut: [] };
  const top = (await readdir(folder)).sort();
  const oneAttempt = top.filter((name) => ATTEMPT.test(name)).length === 1;
  const nameInZip = zipNamer(masker);

  const visit = async (relative: string): Promise<void> => {
    signal.throwIfAborted();
    const path = join(folder, relative);
    const inAttempt = relative.replace(ATTEMPT, '');
    const shown = (oneAttempt && inAttempt) || relative;
    const leaveOut = (reason: string) => void contents.leftOut.push(`${masker.text(shown)}: ${reason}`);
    try {
      const stats = await lstat(path);
      if (stats.isDirectory()) {
        for (const child of (await readdir(path)).sort()) await visit(`${relative}/${child}`);
        return;
      }
      const reason = stats.isFile() || stats.isSymbolicLink() ? filter(inAttempt) : 'not a regular file';
      if (reason !== undefined) return leaveOut(reason);
      if (stats.isFile()) await access(path, constants.R_OK);
      const link = stats.isSymbolicLink() ? { linkTarget: masker.text(await readlink(path)) } : {};
      const { size, mode, mtime: date } = stats;
      contents.entries.push({
        name: nameInZip(shown),
        path,
        size,
        mode,
        date,
        isLog: stats.isFile() && isLog(inAttempt),
        ...link,
      });
    } catch (error) {
      signal.throwIfAborted();
      leaveOut(`cannot be read (${codeOf(error) ?? messageOf(error)})`);
    }
  };
  for (const name of top) await visit(name);
  return contents;
}

/** Masks names and keeps them distinct. A `\` would be unpacked as a separator, and Windows refuses `*`. */
function zipNamer(masker: Masker): (path: string) => string {
  const taken = new Set<string>();
  return (path) => {
    const plain = masker.text(path).replace(/[\\*]/g, '_');
    let name = plain;
    for (let count = 2; taken.has(name); count++) name = `${plain}-${count}`;
    taken.add(name);
    return name;
  };
}
