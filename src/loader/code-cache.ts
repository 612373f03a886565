// Compiled code, kept from one start to the next. Nothing here may fail a run.

import type { Stats } from 'node:fs';
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';

const KEPT_FILES = 8;
const WRITABLE_BY_OTHERS = 0o022;

/** Undefined if there is to be no cache. */
export function cacheFolder(env: NodeJS.ProcessEnv, platform = process.platform): string | undefined {
  if (env.NODE_DISABLE_COMPILE_CACHE || env.NODE_V8_COVERAGE) return undefined;
  const inHome = env.HOME && join(env.HOME, platform === 'darwin' ? 'Library/Caches' : '.cache');
  const caches = platform === 'win32' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME || inHome;
  return caches && isAbsolute(caches) ? join(caches, 'cli-test-code') : undefined;
}

/** Windows has no such owners and modes, and guards the user's folder itself. */
function isOwnFolder(stats: Stats): boolean {
  const user = process.geteuid?.();
  return stats.isDirectory() && (user === undefined || (stats.uid === user && !(stats.mode & WRITABLE_BY_OTHERS)));
}

/**
 * V8 checks only the length of the source, and may crash on damaged code. So a file holds the code, the source and the
 * code again: comparing them is exact, and quicker than a hash.
 */
export class CodeCache {
  readonly #folder: string;
  readonly #path: string;
  readonly #source: Buffer;

  constructor(folder: string, name: string, source: Buffer) {
    this.#folder = folder;
    this.#path = join(folder, [name, source.length, process.version, process.arch].join('-'));
    this.#source = source;
  }

  read(): Buffer | undefined {
    try {
      if (!isOwnFolder(statSync(dirname(this.#folder))) || !isOwnFolder(lstatSync(this.#folder))) return undefined;
      const stored = readFileSync(this.#path);
      const size = (stored.length - this.#source.length) / 2;
      const code = stored.subarray(0, size);
      const isIntact = this.#source.equals(stored.subarray(size, -size)) && code.equals(stored.subarray(-size));
      return isIntact ? code : undefined;
    } catch {
      return undefined;
    }
  }

  /** The user's folder of caches is never made: a home without one is likely a temporary one. */
  write(compiled: () => Buffer): void {
    const temporary = `${this.#path}.${process.pid}`;
    try {
      if (!isOwnFolder(statSync(dirname(this.#folder)))) return;
      mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
      if (!isOwnFolder(lstatSync(this.#folder))) return;
      this.#makeRoom();
      const code = compiled();
      try {
        writeFileSync(temporary, Buffer.concat([code, this.#source, code]), { mode: 0o600, flag: 'wx' });
        renameSync(temporary, this.#path);
      } finally {
        rmSync(temporary, { force: true });
      }
    } catch {
      // The next start compiles again.
    }
  }

  #makeRoom(): void {
    const files = readdirSync(this.#folder).map((name) => {
      const path = join(this.#folder, name);
      return { path, written: lstatSync(path).mtimeMs };
    });
    for (const { path } of files.sort((a, b) => b.written - a.written).slice(KEPT_FILES - 1)) rmSync(path);
  }
}
