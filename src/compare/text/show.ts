// Lines as a diff shows them: short enough to read, and with nothing hidden.

import { showStrayBytes } from '../../io/charsets.ts';
import { firstDifference } from '../../text/first-difference.ts';
import { clip, clipStart } from '../../text/format.ts';
import { codePointName, controlPicture } from '../../text/printable.ts';
import { equalRun } from '../equal-run.ts';
import { TextLine } from './line.ts';
import type { LineReader } from './reader.ts';

const SHOWN_CHARS = 200;
const CHARS_BEFORE = 60;

const UNSEEN = /(?![ \t])[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

const nameOf = (char: string): string => (char < ' ' ? controlPicture(char) : `<${codePointName(char)}>`);

function excerpt(text: string, from: number): string {
  return from <= 0 ? clip(text, SHOWN_CHARS) : clip(clipStart(text, from), SHOWN_CHARS + 1);
}

const reveal = (text: string) => showStrayBytes(text).replace(UNSEEN, nameOf);
const markBlanks = (text: string) => text.replaceAll(' ', '·').replaceAll('\t', '→');
const withoutBlanks = (text: string) => text.replace(/[ \t]/g, '');

export function showLine({ text }: TextLine): string {
  const shown = reveal(excerpt(text, 0));
  return withoutBlanks(shown) === '' ? markBlanks(shown) : shown;
}

function endNote({ end }: TextLine, other: TextLine): string {
  if (end === other.end) return '';
  return end === '' ? ' [no newline at end of file]' : end === '\r\n' ? ' [CRLF]' : other.end === '' ? '' : ' [LF]';
}

/** Both lines around their first difference. */
export function showPair(baseline: TextLine, actual: TextLine): [string, string] {
  const [b, a] = [baseline.text, actual.text];
  const same = firstDifference(b, a);
  const from =
    same < SHOWN_CHARS - CHARS_BEFORE || Math.max(b.length, a.length) <= SHOWN_CHARS ? 0 : same - CHARS_BEFORE;
  const differsIn = (normal: (text: string) => string) => b !== a && normal(b) === normal(a);
  const [inBlanks, inAccents] = [differsIn(withoutBlanks), differsIn((text) => text.normalize())];
  const show = (line: TextLine, other: TextLine) => {
    const shown = reveal(excerpt(line.text, from));
    return (inBlanks ? markBlanks(shown) : inAccents ? shown.replace(/\p{M}/gu, nameOf) : shown) + endNote(line, other);
  };
  return [show(baseline, actual), show(actual, baseline)];
}

/** Enough for the characters that are shown on either side of a difference. */
const AROUND_BYTES = 4 * SHOWN_CHARS;
const NOTHING = Buffer.alloc(0);

/** Reads two lines again that were too long to hold, and gives the part of each around their first difference. */
export function nearDifference(
  readers: readonly [LineReader, LineReader],
  baseline: TextLine,
  actual: TextLine,
): [TextLine, TextLine] {
  const [left, right] = [readers[0].piecesOf(baseline.number), readers[1].piecesOf(actual.number)];
  const more = (pieces: Generator<Buffer, void>): Buffer => pieces.next().value ?? NOTHING;
  let [before, b, a]: [Buffer, Buffer, Buffer] = [NOTHING, more(left), more(right)];
  for (let run = equalRun(b, 0, a, 0); run > 0; run = equalRun(b, 0, a, 0)) {
    before = Buffer.concat([before, b.subarray(Math.max(0, run - AROUND_BYTES), run)]).subarray(-AROUND_BYTES);
    b = run < b.length ? b.subarray(run) : more(left);
    a = run < a.length ? a.subarray(run) : more(right);
  }
  const part = ({ number }: TextLine, rest: Buffer, pieces: Generator<Buffer, void>): TextLine => {
    const start = Buffer.concat([before, rest.subarray(0, AROUND_BYTES)]);
    const after = rest.length < AROUND_BYTES ? more(pieces).subarray(0, AROUND_BYTES) : NOTHING;
    const [text = '', end] = Buffer.concat([start, after])
      .toString()
      .split(/(\r?\n)/);
    return TextLine.of({ number, text, end: end ?? (rest.length + after.length < AROUND_BYTES ? '' : '\n') });
  };
  return [part(baseline, b, left), part(actual, a, right)];
}
