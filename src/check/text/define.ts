import type { ZodType } from 'zod';
import type { Message } from '../types.ts';
import type * as Fields from './fields.ts';
import type { TextReader } from './reader.ts';

export interface TextCheck<Wanted = unknown, TakesList = boolean> {
  readonly description: string;
  /** It is handed its parts, so that a worker thread need not load zod. */
  schema(fields: typeof Fields): ZodType<Wanted>;
  /** A list may be given too, and each item is checked on its own. */
  readonly takesList?: TakesList;
  /** It runs no pattern, so a small text needs no worker thread. */
  readonly isLinear?: boolean;
  /** It can ask for an empty text, so a `transform` that leaves no line gets no warning. */
  readonly acceptsEmpty?: boolean;
  patternOf?(wanted: Wanted): string;
  /** For a prohibition, the text or pattern that must not be there. */
  forbids?(wanted: Wanted): string | undefined;
  /** Gives nothing if the check holds. */
  check(wanted: Wanted, reader: TextReader): Message | undefined;
}

export const textCheck = <Wanted, TakesList extends boolean = false>(check: TextCheck<Wanted, TakesList>) => check;
