// Finds the numbers in a line of text.

// Letters of scripts that have no spaces between words do not bind a number.
const WORD = String.raw`[\p{LC}\d_]`;
const SIGNED_DECIMAL = String.raw`[+-]\d*\.\d`;

/** Not within a word, a name such as `gcc-12` or a version. */
const APART = `(?<!${WORD}[.+-]?|[Vv]ersion:? )`;
/** Fixed-width columns leave no space before a sign: `1.5E+00-2.5E+00`. */
const RUN_ON = String.raw`(?=${SIGNED_DECIMAL})(?<=\.\d+(?:[EeDd][+-]?\d+)?)`;
const END = String.raw`(?!${WORD}|\.${WORD}|-\d)`;

/** It may carry a unit, as in `0.25s`. The seconds of a time of day are no number. */
const DECIMAL = String.raw`(?<!\d:\d\d:)(?:\d+\.(?!\.)\d*|(?<!\.)\.\d+)(?:[EeDd][+-]?\d+|(?<=\d)[+-]\d{3})?(?=${SIGNED_DECIMAL}|(?<=\d)\p{LC}+${END}|${END})`;
/** Not a part of a date or a time. Leading zeros mark a name, or the digits after a decimal comma. */
const INTEGER = String.raw`(?<!\d[:/])(?!0\d)\d+(?:[EeDd][+-]\d+|[Ee]\d{1,3})?(?![:/]\d)${END}`;
const NOT_FINITE = `(?:nan|NaN|NAN|[Ii]nf(?:inity)?|INF(?:INITY)?)${END}`;

const NUMBER = new RegExp(
  String.raw`(?=[-+.\dnNiI])((?:${APART}|${RUN_ON})[+-]?(?:${DECIMAL}|${INTEGER}|${NOT_FINITE}))`,
  'gu',
);

export interface Parts {
  /** The text around the numbers, less their padding, with a line break in the place of each. */
  readonly frame: string;
  readonly numbers: readonly string[];
}

export function splitNumbers(text: string): Parts {
  const numbers: string[] = [];
  let [frame, copied] = ['', 0];
  NUMBER.lastIndex = 0;
  for (let match = NUMBER.exec(text); match; match = NUMBER.exec(text)) {
    const before = text.slice(copied, match.index);
    frame += `${copied === 0 ? before.trimEnd() : before.trim()}\n`;
    numbers.push(match[0]);
    copied = NUMBER.lastIndex;
  }
  return { frame: copied === 0 ? text : frame + text.slice(copied).trimStart(), numbers };
}

export function countNumbers(text: string): number {
  let count = 0;
  NUMBER.lastIndex = 0;
  while (NUMBER.test(text)) count++;
  return count;
}
