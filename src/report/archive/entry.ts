import { createReadStream } from 'node:fs';
import { omission } from '../../output/excerpt.ts';

/** A file or a link that goes into a zip. */
export interface Entry {
  /** In the zip. */
  readonly name: string;
  /** On disk. */
  readonly path: string;
  readonly size: number;
  readonly mode: number;
  readonly date: Date;
  readonly isLog: boolean;
  readonly linkTarget?: string;
  /** How many bytes of head and tail to keep, where the whole is too large. */
  readonly cutTo?: number;
}

export interface Contents {
  readonly entries: Entry[];
  /** `name: reason`. */
  readonly leftOut: string[];
}

/** Never more than was measured, though a leftover process may still be writing. */
export async function* readEntry({ path, size, cutTo }: Entry, signal: AbortSignal): AsyncGenerator<Buffer> {
  const range = (start: number, end: number) =>
    end > start ? createReadStream(path, { start, end: end - 1, signal }) : [];
  if (cutTo === undefined) return yield* range(0, size);
  const head = Math.floor(cutTo / 4);
  yield* range(0, head);
  yield Buffer.from(omission(size - cutTo));
  yield* range(size - (cutTo - head), size);
}
