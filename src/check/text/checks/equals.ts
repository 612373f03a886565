import { LIMITS } from '../../../limits.ts';
import { firstDifference } from '../../../text/first-difference.ts';
import { textCheck } from '../define.ts';
import { failed, headOf, lineLabel, oddities, quote } from '../evidence.ts';

const linesOf = (text: string): string[] => text.replace(/\n$/, '').split('\n');

export const equals = textCheck({
  description: 'The whole text, with or without one final newline.',
  schema: ({ text }) => text,
  isLinear: true,
  acceptsEmpty: true,
  check(wanted, reader) {
    const { text } = headOf(reader, wanted.length + LIMITS.evidenceChars);
    const [expected, actual] = [linesOf(wanted.replace(/\r\n?/g, '\n')), linesOf(text)];
    const index = firstDifference(expected, actual);
    const [want, got] = [expected[index], actual[index]];
    if (want === got) return undefined;
    const headline = `${reader.name} does not equal ${quote(wanted)}`;
    if (text === '') return failed(headline, [`${reader.name} was empty`]);
    if (got === undefined)
      return failed(headline, [`it ends after ${lineLabel(reader, index)}`, `expected next: ${quote(want ?? '')}`]);
    const column = firstDifference(want ?? '', got);
    return failed(headline, [
      `${lineLabel(reader, index + 1)}: ${quote(got, column)}`,
      `expected: ${want === undefined ? 'no more lines' : quote(want, column)}`,
      ...oddities(got),
    ]);
  },
});
