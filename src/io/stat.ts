// Looks at files that may be absent, without ever throwing.
import { type Stats, statSync } from 'node:fs';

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
