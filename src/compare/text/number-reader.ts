// Reads one number at a place in a line. Patterns are kept for rare neighbours: plain columns need none.
import { parseNumber } from '../decimal.ts';
import {
  COLON,
  codeAt,
  isDigit,
  isSign,
  kindsAt,
  LETTER,
  MINUS,
  matchesAt,
  POINT,
  SLASH,
  SPACE,
  skipDigits,
  WORD,
  ZERO,
} from './characters.ts';

const LOWER_D = 0x64;
const LOWER_E = 0x65;
const LOWER_N = 0x6e;
const CASE_BIT = 0x20;

const AFTER_VERSION = /(?<=[Vv]ersion:? )/y;
const AFTER_DECIMAL = /(?<=\.\d+(?:[EeDd][+-]?\d+)?)/y;
const AFTER_MINUTES = /(?<=\d:\d\d:)/y;
const NOT_FINITE = /nan|NaN|NAN|[Ii]nf(?:inity)?|INF(?:INITY)?/y;

/** A double holds so many digits, and the powers of ten up to EXACT_POWER, exactly. */
const EXACT_DIGITS = 1e15;
const EXACT_POWER = 22;
const POWERS = Float64Array.from({ length: 290 }, (_, power) => Number(`1e${power}`));

/** Not within a word, a name such as `gcc-12` or a version. */
function isApart(text: string, at: number): boolean {
  const before = codeAt(text, at - 1);
  if (before === POINT || isSign(before)) return !(kindsAt(text, at - 2) & WORD);
  const earlier = codeAt(text, at - 2);
  if ((earlier === LOWER_N || earlier === COLON) && matchesAt(AFTER_VERSION, text, at)) return false;
  return !(kindsAt(text, at - 1) & WORD);
}

/** No word, version or date goes on from here. */
function isEnd(text: string, at: number): boolean {
  const code = codeAt(text, at);
  if (code === MINUS) return !isDigit(codeAt(text, at + 1));
  return !(kindsAt(text, code === POINT ? at + 1 : at) & WORD);
}

/** The place of the point of a decimal whose digits start here, or -1. */
function pointOf(text: string, at: number): number {
  const point = skipDigits(text, at);
  return codeAt(text, point) === POINT && isDigit(codeAt(text, point + 1)) ? point : -1;
}

const isSignedDecimal = (text: string, at: number) => isSign(codeAt(text, at)) && pointOf(text, at + 1) >= 0;

const isExponentLetter = (code: number) => (code | CASE_BIT) === LOWER_E || (code | CASE_BIT) === LOWER_D;

/** `at` itself if no exponent stands there. Fortran leaves the letter out before three digits. */
function exponentEnd(text: string, at: number): number {
  const code = codeAt(text, at);
  if (isSign(code)) return isDigit(codeAt(text, at - 1)) && skipDigits(text, at + 1) === at + 4 ? at + 4 : at;
  if (!isExponentLetter(code)) return at;
  const digits = isSign(codeAt(text, at + 1)) ? at + 2 : at + 1;
  const end = skipDigits(text, digits);
  return end > digits ? end : at;
}

/** As in `2.5E+00` and `.25-100`: at most one digit, a fraction and an exponent. */
function isScientific(text: string, at: number): boolean {
  const point = pointOf(text, at);
  if (point < 0 || point > at + 1) return false;
  const fractionEnd = skipDigits(text, point + 1);
  return exponentEnd(text, fractionEnd) > fractionEnd;
}

/** Where a column that has no sign or space to part it follows the exponent at `at`, as in `1.5E+002.5E+00`; or -1. */
function fullColumnAfter(text: string, at: number): number {
  const hasLetter = isExponentLetter(codeAt(text, at));
  const sign = hasLetter ? at + 1 : at;
  if (!isSign(codeAt(text, sign))) return -1;
  const point = pointOf(text, sign + 1);
  const digits = point - sign - 1;
  if (digits > 4 || digits < (hasLetter ? 2 : 4)) return -1;
  const next = digits === 2 ? point : point - 1;
  return isScientific(text, next) ? next : -1;
}

/** A decimal may carry a unit, as in `0.25s`, and the next column may start with its sign. */
function endsDecimal(text: string, end: number): boolean {
  if (isEnd(text, end) || isSignedDecimal(text, end)) return true;
  let unitEnd = end;
  while (kindsAt(text, unitEnd) & LETTER) unitEnd++;
  return unitEnd > end && isDigit(codeAt(text, end - 1)) && isEnd(text, unitEnd);
}

/** `66-2.97867E+03` is two columns, and so is a padded `66-2.978`. `1-2.5` is a range, and `5-1.2-100` a release. */
function isColumnAfterWhole(text: string, start: number, end: number): boolean {
  if (!isSignedDecimal(text, end)) return false;
  const fraction = pointOf(text, end + 1) + 1;
  const fractionEnd = skipDigits(text, fraction);
  const isPadded = (kindsAt(text, start - 1) & kindsAt(text, start - 2) & SPACE) !== 0;
  const isLong = fractionEnd - fraction >= 3;
  if (!isScientific(text, end + 1)) return isPadded && isLong && endsDecimal(text, fractionEnd);
  return isPadded || isLong || isExponentLetter(codeAt(text, fractionEnd));
}

const isDateMark = (code: number) => code === COLON || code === SLASH;

/** A whole number's exponent has a sign, or is short and follows an E: `12d4` and `1e4567` are hashes. */
function wholeExponentEnd(text: string, at: number): number {
  const code = codeAt(text, at);
  if (!isExponentLetter(code)) return at;
  const end = exponentEnd(text, at);
  return isSign(codeAt(text, at + 1)) || ((code | CASE_BIT) === LOWER_E && end <= at + 4) ? end : at;
}

function exponentOf(text: string, start: number, end: number): number {
  let exponent = 0;
  let sign = 1;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === MINUS) sign = -1;
    else if (isDigit(code)) exponent = exponent * 10 + (code - ZERO);
  }
  return sign * exponent;
}

/** Within a rounding or two of the truth. NaN where that takes more than a product of doubles. */
function scaleDigits(digits: number, power: number): number {
  if (digits >= EXACT_DIGITS) return Number.NaN;
  // Equal numbers must give equal doubles, however many zeros they end in.
  if (Math.abs(power) > EXACT_POWER && digits % 10 === 0) return digits === 0 ? 0 : scaleDigits(digits / 10, power + 1);
  if (Math.abs(power) >= POWERS.length) return Number.NaN;
  return power < 0 ? digits / (POWERS[-power] ?? 1) : digits * (POWERS[power] ?? 1);
}

/** Its fields tell of the number that it read last, so that reading makes no objects. */
export class NumberReader {
  end = 0;
  value = 0;
  /** Written with no point and no exponent. */
  isWhole = false;
  /** Where a number that touches the last one starts. */
  #nextColumn = -1;

  startLine(): void {
    this.#nextColumn = -1;
  }

  /** Whether a number starts here. */
  read(text: string, start: number): boolean {
    if (start !== this.#nextColumn && !isApart(text, start)) {
      if (!isSignedDecimal(text, start) || !matchesAt(AFTER_DECIMAL, text, start)) return false;
    }
    const sign = text.charCodeAt(start);
    const first = isSign(sign) ? start + 1 : start;
    let at = first;
    let point = -1;
    let digits = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isDigit(code)) digits = digits * 10 + (code - ZERO);
      else if (code === POINT && point < 0 && codeAt(text, at + 1) !== POINT) point = at;
      else break;
    }
    if (at === first) return this.#readNotFinite(text, start, first);
    const end = point < 0 ? this.#wholeEnd(text, start, first, at) : this.#decimalEnd(text, first, point, at);
    if (end < 0) return point > first && this.#readBeforePoint(text, start, first, point);
    const size = scaleDigits(digits, exponentOf(text, at, end) - (point < 0 ? 0 : at - point - 1));
    if (Number.isNaN(size)) return this.#parse(text, start, end, point < 0 && end === at);
    this.end = end;
    this.value = sign === MINUS ? -size : size;
    this.isWhole = point < 0 && end === at;
    return true;
  }

  /** The seconds of a time of day are no number. */
  #decimalEnd(text: string, first: number, point: number, fractionEnd: number): number {
    const before = codeAt(text, first - 1);
    if (point === first && (fractionEnd === point + 1 || before === POINT)) return -1;
    if (before === COLON && matchesAt(AFTER_MINUTES, text, first)) return -1;
    const longest = exponentEnd(text, fractionEnd);
    if (kindsAt(text, longest) & SPACE) return longest;
    this.#nextColumn = fullColumnAfter(text, fractionEnd);
    if (this.#nextColumn >= 0) return this.#nextColumn;
    const end = endsDecimal(text, longest) ? longest : endsDecimal(text, fractionEnd) ? fractionEnd : -1;
    if (end >= 0 && isSignedDecimal(text, end)) this.#nextColumn = end;
    return end;
  }

  /** Not a part of a date or a time. Leading zeros mark a name, or the digits after a decimal comma. */
  #wholeEnd(text: string, start: number, first: number, digitsEnd: number): number {
    if (isDateMark(codeAt(text, first - 1)) && isDigit(codeAt(text, first - 2))) return -1;
    if (text.charCodeAt(first) === ZERO && digitsEnd > first + 1) return -1;
    const end = wholeExponentEnd(text, digitsEnd);
    if (isColumnAfterWhole(text, start, end)) {
      this.#nextColumn = end;
      return end;
    }
    if (isDateMark(codeAt(text, end)) && isDigit(codeAt(text, end + 1))) return -1;
    return isEnd(text, end) ? end : -1;
  }

  /** The point may be a full stop, as in `25.-0`. */
  #readBeforePoint(text: string, start: number, first: number, point: number): boolean {
    return this.#wholeEnd(text, start, first, point) === point && this.#parse(text, start, point, true);
  }

  #readNotFinite(text: string, start: number, first: number): boolean {
    if (!matchesAt(NOT_FINITE, text, first)) return false;
    const end = NOT_FINITE.lastIndex;
    if (isSign(codeAt(text, end)) && isScientific(text, end + 1)) this.#nextColumn = end;
    else if (!isEnd(text, end)) return false;
    return this.#parse(text, start, end, false);
  }

  #parse(text: string, start: number, end: number, isWhole: boolean): boolean {
    const written = text.slice(start, end);
    this.end = end;
    this.value = Number(written) || (parseNumber(written) ?? Number.NaN);
    this.isWhole = isWhole;
    return true;
  }
}
