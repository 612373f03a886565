// The temporary folders of isolated cases: where they are made, and which of them a killed run has left.
import { createHash } from 'node:crypto';
import { lstatSync, mkdtempSync, readdirSync, readlinkSync, realpathSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf, messageOf, orElse } from '../../errors.ts';
import { folderWith } from '../../io/paths.ts';
import { isAlive } from '../../process/alive.ts';

/** A socket's path holds 103 bytes on macOS. This leaves 40 for its name. */
const SHORT_BYTES = 24;
const REPOSITORY_MARKS = ['.git', '.hg', '.svn', '.jj'];
/** The name says whose it is, since a command can delete any file within. */
const NAME = /^cli-test-([0-9a-f]{8})-([1-9]\d*)-[A-Za-z0-9]{6}$/;

/** A process id means nothing to another machine or container that shares the folder. */
function processSpace(): string {
  const namespace = orElse(() => readlinkSync('/proc/self/ns/pid'), '');
  return createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 8);
}

/** The system's temporary folders that exist, without links. The short ones come first. */
function temporaryFolders(): string[] {
  const { LOCALAPPDATA, SystemRoot, RUNNER_TEMP } = process.env;
  const isWindows = process.platform === 'win32';
  const usual = isWindows ? [LOCALAPPDATA, SystemRoot].map((path) => path && join(path, 'Temp')) : ['/tmp', '/var/tmp'];
  const real = [tmpdir(), ...usual, RUNNER_TEMP].flatMap((path) =>
    path ? orElse(() => [realpathSync.native(path)], []) : [],
  );
  const isShort = (path: string) => isWindows || Buffer.byteLength(path) <= SHORT_BYTES;
  return [...new Set([...real.filter(isShort), ...real])];
}

/** Makes a folder that only this user can open, outside any repository. */
export function makePrivateFolder(parents = temporaryFolders()): string {
  const obstacles: string[] = [];
  for (const parent of parents) {
    try {
      const repository = folderWith(REPOSITORY_MARKS, parent);
      if (repository === undefined) return mkdtempSync(join(parent, `cli-test-${processSpace()}-${process.pid}-`));
      obstacles.push(`\n  ${parent} is in the repository ${repository}`);
    } catch (error) {
      obstacles.push(`\n  ${parent} cannot be written (${codeOf(error) ?? messageOf(error)})`);
    }
  }
  const variable = process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
  throw new Error(
    `there is no place for its folder. Set ${variable} to one outside any repository${obstacles.join('')}`,
  );
}

function isAbandoned(parent: string, name: string): boolean {
  const [, space, id] = NAME.exec(name) ?? [];
  if (space === undefined || space !== processSpace()) return false;
  const stats = lstatSync(join(parent, name));
  if (!stats.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) return false;
  // In a container every run may get the same process id. Some file systems keep times only to two seconds.
  return Number(id) === process.pid ? stats.ctimeMs < Date.now() - (process.uptime() + 2) * 1000 : !isAlive(Number(id));
}

/** The folders of this user's runs that have ended. */
export function abandonedFolders(): string[] {
  return temporaryFolders().flatMap((parent) =>
    orElse(() => readdirSync(parent), [])
      .filter((name) => orElse(() => isAbandoned(parent, name), false))
      .map((name) => join(parent, name)),
  );
}
