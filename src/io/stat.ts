// Looks at files that may be absent.
import { lstatSync, type Stats, statSync } from 'node:fs';
import { codeOf } from '../errors.ts';

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** What cannot be reached holds nothing. */
export function sizeOf(path: string): number {
  return statOf(path)?.size ?? 0;
}

/** A link that leads nowhere is there too. Throws if a folder may not be read, since that proves nothing. */
export function isThere(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR') return false;
    throw error;
  }
}
