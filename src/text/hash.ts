import { createHash } from 'node:crypto';

/** Ten hexadecimal digits that tell one value from another. */
export function shortHash(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 10);
}
