import { type Expected, STREAMS } from './schema.ts';
import { itemsOf } from './text/table.ts';

/** The checks of the streams in which something is forbidden. Undefined if there are none. */
export function prohibitionsOf(expected: Expected): Expected | undefined {
  const streams = STREAMS.filter((stream) => itemsOf(expected[stream] ?? {}).some((item) => item.isProhibition));
  return streams.length > 0 ? Object.fromEntries(streams.map((stream) => [stream, expected[stream]])) : undefined;
}
