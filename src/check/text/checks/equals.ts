import { contentOf, lineEndDigest } from '../../../io/binary.ts';
import { LIMITS } from '../../../limits.ts';
import { firstDifference } from '../../../text/first-difference.ts';
import { formatCount } from '../../../text/format.ts';
import { neverStarted } from '../../../transform/apply.ts';
import type { Message, SeenText } from '../../types.ts';
import { textCheck } from '../define.ts';
import { diffOf } from '../diff.ts';
import { failed, headOf, lineLabel, oddities, quote } from '../evidence.ts';
import type { TextReader } from '../reader.ts';

const linesOf = (text: string): string[] => text.replace(/\n$/, '').split('\n');

/** In binary data, CR and LF are bytes like any other. */
function hasOtherLineEnds(wanted: string, reader: TextReader): boolean {
  const content = contentOf([wanted]);
  if (content === 'text' || reader.isTransformed) return false;
  const parts = reader.parts.map((read) => [...read()].join('')).filter((part) => part !== '');
  const digestOf = (texts: readonly string[]) =>
    lineEndDigest(
      texts.map((text) => (text.endsWith('\n') || text.endsWith('\r') ? text : `${text}\n`)),
      content,
    );
  return digestOf([wanted]) !== digestOf(parts);
}

function differenceFrom(wanted: string, reader: TextReader): Message | undefined {
  const { text, cut } = headOf(reader, wanted.length + LIMITS.acceptedTextChars);
  const [expected, actual] = [linesOf(wanted.replace(/\r\n?/g, '\n')), linesOf(text)];
  const index = firstDifference(expected, actual);
  const [want, got] = [expected[index], actual[index]];
  const headline = `${reader.name} does not equal ${quote(wanted)}`;
  if (want === got)
    return hasOtherLineEnds(wanted, reader)
      ? failed(headline, ['it is not text, and its CR and LF bytes differ'])
      : undefined;
  if (text === '') return failed(headline, [`${reader.name} was empty`]);
  const name = cut ? `the start of ${reader.name}` : reader.name;
  const diff = expected.length > 1 || actual.length > 1 ? diffOf(wanted === '' ? [] : expected, actual, name) : [];
  if (got === undefined)
    return failed(headline, [
      `it ends after ${lineLabel(reader, index)}`,
      `expected next: ${quote(want ?? '')}`,
      ...diff,
    ]);
  const column = firstDifference(want ?? '', got);
  return failed(headline, [
    `${lineLabel(reader, index + 1)}: ${quote(got, column)}`,
    `expected: ${want === undefined ? 'no more lines' : quote(want, column)}`,
    ...oddities(got),
    ...diff,
  ]);
}

function seenBy(reader: TextReader): SeenText {
  const { name } = reader;
  const most = LIMITS.acceptedTextChars;
  const { text } = headOf(reader, most);
  if (text.length > most) return { name, unfit: `it is longer than ${formatCount(most)} characters. Use \`baseline\`` };
  if (reader.emptied !== undefined && neverStarted(reader.emptied))
    return { name, unfit: `\`transform\` leaves no line: ${reader.emptied}` };
  const isText = contentOf([text]) === 'text' && !/[\ufffd\p{Cs}]/u.test(text);
  return isText ? { name, text } : { name, unfit: 'it is not text in its encoding. Set `encoding`, or use `baseline`' };
}

export const equals = textCheck({
  description: 'The whole text must be this. One final newline does not count.',
  schema: ({ text }) => text,
  isLinear: true,
  acceptsEmpty: true,
  check(wanted, reader) {
    const failure = differenceFrom(wanted, reader);
    return failure && { ...failure, seen: seenBy(reader) };
  },
});
