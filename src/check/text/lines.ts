// Checks on the text as a whole, and on its end.

import { LIMITS } from '../../limits.ts';
import { compilePattern } from '../../pattern/compile.ts';
import { firstDifference } from '../../text/first-difference.ts';
import { formatCount, plural } from '../../text/format.ts';
import type { Line } from '../../transform/apply.ts';
import { readCodeRule } from '../exit-codes.ts';
import type { Message } from '../types.ts';
import { excerpt, headOf, lineLabel, oddities, quote } from './evidence.ts';
import { ESCAPE_HINT, failed } from './search.ts';
import { countBreaks, requireWhole, type View } from './view.ts';

const linesOf = (text: string): string[] => text.replace(/\n$/, '').split('\n');

export function equals(wanted: string, view: View): Message | undefined {
  const { text } = headOf(view, wanted.length + LIMITS.evidenceChars);
  const [expected, actual] = [linesOf(wanted.replace(/\r\n?/g, '\n')), linesOf(text)];
  const index = firstDifference(expected, actual);
  const [want, got] = [expected[index], actual[index]];
  if (want === got) return undefined;
  const headline = `${view.name} does not equal ${quote(wanted)}`;
  if (text === '') return failed(headline, [`${view.name} was empty`]);
  if (got === undefined)
    return failed(headline, [`it ends after ${lineLabel(view, index)}`, `expected next: ${quote(want ?? '')}`]);
  const column = firstDifference(want ?? '', got);
  return failed(headline, [
    `${lineLabel(view, index + 1)}: ${quote(got, column)}`,
    `expected: ${want === undefined ? 'no more lines' : quote(want, column)}`,
    ...oddities(got),
  ]);
}

function lastFilled(view: View): Line | undefined {
  let last: Line | undefined;
  for (const line of view.lines()) if (line.text.length > LIMITS.lineBytes || line.text.trim() !== '') last = line;
  return last;
}

const show = ({ number, text }: Line): string => `line ${formatCount(number)}: ${excerpt(text)}`;

export function lastLine(pattern: string, view: View): Message | undefined {
  const last = lastFilled(view);
  if (last && compilePattern(pattern).test(requireWhole(last, 'last_line').text)) return undefined;
  const evidence = last
    ? [show(last), ...(last.text.includes(pattern) ? [ESCAPE_HINT] : oddities(last.text))]
    : [`${view.name} was empty or only white space`];
  return failed(`the last line of ${view.name} does not match ${quote(pattern)}`, evidence);
}

export function lineCount(rule: string, view: View): Message | undefined {
  let [total, isOpen] = [0, false];
  for (const piece of view.pieces()) {
    total += countBreaks(piece);
    isOpen = !piece.endsWith('\n');
  }
  if (isOpen) total++;
  if (readCodeRule(rule)?.accepts(total)) return undefined;
  const last = lastFilled(view);
  return failed(
    `${view.name} has ${plural(total, 'line')}, expected ${rule}`,
    last ? [`it ends with ${show(last)}`] : [],
  );
}
