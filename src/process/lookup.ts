// Nothing is cached: a lookup costs microseconds, and any step may build or remove a program.
import { accessSync, constants } from 'node:fs';
import { extname, resolve } from 'node:path';
import { statOf } from '../io/stat.ts';
import { variableOf } from './environment.ts';
import type { Environment } from './launcher.ts';

export interface Search {
  readonly cwd: string;
  readonly env: Environment;
  readonly platform: NodeJS.Platform;
}

const DEFAULT_POSIX_PATH = '/usr/bin:/bin';
const DEFAULT_PATHEXT = '.COM;.EXE;.BAT;.CMD';

export function isBareName(program: string, platform: NodeJS.Platform): boolean {
  return !(platform === 'win32' ? /[\\/:]/ : /\//).test(program);
}

/** Where the system would look for a program, in order. */
export function placesOf(program: string, { cwd, env, platform }: Search): string[] {
  if (!isBareName(program, platform)) return [resolve(cwd, program)];
  const path = variableOf(env, 'PATH', platform);
  const folders =
    platform === 'win32'
      ? (path ?? '').replaceAll('"', '').split(';').filter(Boolean)
      : (path ?? DEFAULT_POSIX_PATH).split(':');
  return folders.map((folder) => resolve(cwd, folder, program));
}

/** The first of the places that holds a program. On Windows, it may have any extension of PATHEXT. */
export function firstProgram(places: readonly string[], { env, platform }: Search): string | undefined {
  if (platform !== 'win32') return places.find(isExecutable);
  const extensions = (variableOf(env, 'PATHEXT', platform) || DEFAULT_PATHEXT).toLowerCase().split(';').filter(Boolean);
  const spellings = (place: string) =>
    extensions.includes(extname(place).toLowerCase()) ? [place] : extensions.map((extension) => place + extension);
  return places.flatMap(spellings).find((file) => statOf(file)?.isFile());
}

export function findProgram(program: string, search: Search): string | undefined {
  return firstProgram(placesOf(program, search), search);
}

/** Why none of the places holds a program. */
export function whyNoProgram(places: readonly string[], platform: NodeJS.Platform, searched: string): string {
  const found = places.find((place) => statOf(place));
  if (found === undefined) return `no such program ${searched}. Check the spelling, or install or build it first`;
  if (statOf(found)?.isDirectory()) return `${found} is a folder. Name the program inside it`;
  if (platform === 'win32') return `the extension of ${found} is not in PATHEXT. Put its interpreter before it`;
  return `${found} has no run bit. Set it with "chmod +x", and in Git with "git update-index --chmod=+x"`;
}

function isExecutable(file: string): boolean {
  if (!statOf(file)?.isFile()) return false;
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
