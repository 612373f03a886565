import { readFileSync } from 'node:fs';

/** A file of /proc or /sys, which may be absent, forbidden, or gone a moment after it was listed. */
export function readSystemFile(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}
