// Sound files whose content a reader cannot look into, such as pickled objects.
import { messageOf } from '../errors.ts';
import { compareBinary } from './binary/compare.ts';
import { Recorder } from './recorder.ts';
import type { Comparer } from './types.ts';

export class Unsupported extends Error {}

/** Gives a reader's error the name of its file. */
export function unreadable(name: string, format: string, error: unknown): Error {
  const message = `${name} cannot be read as ${format}: ${messageOf(error)}`;
  return error instanceof Unsupported ? new Unsupported(message) : new Error(message);
}

/** Lets unsupported files pass if their bytes are equal. With an explicit `type` they stay an error. */
export function orSameBytes(compare: Comparer): Comparer {
  return async (pair, options, ...rest) => {
    try {
      await compare(pair, options, ...rest);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      if ((options.type ?? 'auto') === 'auto') {
        const bytes = new Recorder(rest[0].progress);
        await compareBinary(pair, {}, bytes);
        if (bytes.result('binary', pair).identical) return;
      }
      throw new Error(`${error.message}. \`type: binary\` compares the bytes`);
    }
  };
}
