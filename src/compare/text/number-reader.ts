// Reads one number at a place in a line.
import { scanNumber } from '../../io/scan-number.ts';
import { parseNumber } from '../decimal.ts';
import {
  BLANK,
  COLON,
  characterStart,
  codeAt,
  isDigit,
  isSign,
  kindsAt,
  LETTER,
  MINUS,
  POINT,
  SEPARATOR,
  SLASH,
  SPACE,
  skipDigits,
  skipDigitsBack,
  spells,
  WORD,
  ZERO,
} from './characters.ts';
import { LF } from './line-ends.ts';

const LOWER_D = 0x64;
const LOWER_E = 0x65;
const LOWER_N = 0x6e;
const CASE_BIT = 0x20;

/** Of two that start alike, the longer comes first. */
const NOT_FINITE = ['nan', 'NaN', 'NAN', 'infinity', 'Infinity', 'INFINITY', 'inf', 'Inf', 'INF'];

function followsVersion(bytes: Buffer, at: number): boolean {
  const start = at - (codeAt(bytes, at - 2) === COLON ? 'version: ' : 'version ').length;
  return codeAt(bytes, at - 1) === BLANK && (spells(bytes, start, 'version') || spells(bytes, start, 'Version'));
}

/** As after `1:30:`. */
function followsMinutes(bytes: Buffer, at: number): boolean {
  if (codeAt(bytes, at - 1) !== COLON || skipDigitsBack(bytes, at - 1) !== at - 3) return false;
  return codeAt(bytes, at - 4) === COLON && isDigit(codeAt(bytes, at - 5));
}

function followsFraction(bytes: Buffer, at: number): boolean {
  const digits = skipDigitsBack(bytes, at);
  return digits < at && codeAt(bytes, digits - 1) === POINT;
}

/** After a fraction, with or without an exponent. */
function followsDecimal(bytes: Buffer, at: number): boolean {
  if (followsFraction(bytes, at)) return true;
  const digits = skipDigitsBack(bytes, at);
  const letter = isSign(codeAt(bytes, digits - 1)) ? digits - 2 : digits - 1;
  return digits < at && isExponentLetter(codeAt(bytes, letter)) && followsFraction(bytes, letter);
}

/** Two spaces of its own line stand before it. */
function followsPadding(bytes: Buffer, at: number): boolean {
  const isPadding = (place: number) => (kindsAt(bytes, place) & SPACE) !== 0 && codeAt(bytes, place) !== LF;
  return isPadding(at - 1) && isPadding(characterStart(bytes, at - 1) - 1);
}

/** Not within a word, a name such as `gcc-12` or a version. */
function isApart(bytes: Buffer, at: number): boolean {
  const before = codeAt(bytes, at - 1);
  if (before === POINT || isSign(before)) return !(kindsAt(bytes, at - 2) & WORD);
  const earlier = codeAt(bytes, at - 2);
  if ((earlier === LOWER_N || earlier === COLON) && followsVersion(bytes, at)) return false;
  return !(kindsAt(bytes, at - 1) & WORD);
}

/** No word, version or date goes on from here. */
function isEnd(bytes: Buffer, at: number): boolean {
  const code = codeAt(bytes, at);
  if (code === MINUS) return !isDigit(codeAt(bytes, at + 1));
  return !(kindsAt(bytes, code === POINT ? at + 1 : at) & WORD);
}

/** The place of the point of a decimal whose digits start here, or -1. */
function pointOf(bytes: Buffer, at: number): number {
  const point = skipDigits(bytes, at);
  return codeAt(bytes, point) === POINT && isDigit(codeAt(bytes, point + 1)) ? point : -1;
}

const isSignedDecimal = (bytes: Buffer, at: number) => isSign(codeAt(bytes, at)) && pointOf(bytes, at + 1) >= 0;

const isExponentLetter = (code: number) => (code | CASE_BIT) === LOWER_E || (code | CASE_BIT) === LOWER_D;

/** `at` itself if no exponent stands there. Fortran leaves the letter out before three digits. */
function exponentEnd(bytes: Buffer, at: number): number {
  const code = codeAt(bytes, at);
  if (isSign(code)) return isDigit(codeAt(bytes, at - 1)) && skipDigits(bytes, at + 1) === at + 4 ? at + 4 : at;
  if (!isExponentLetter(code)) return at;
  const digits = isSign(codeAt(bytes, at + 1)) ? at + 2 : at + 1;
  const end = skipDigits(bytes, digits);
  return end > digits ? end : at;
}

/** As in `2.5E+00` and `.25-100`: at most one digit, a fraction and an exponent. */
function isScientific(bytes: Buffer, at: number): boolean {
  const point = pointOf(bytes, at);
  if (point < 0 || point > at + 1) return false;
  const fractionEnd = skipDigits(bytes, point + 1);
  return exponentEnd(bytes, fractionEnd) > fractionEnd;
}

/** Where a column that has no sign or space to part it follows the exponent at `at`, as in `1.5E+002.5E+00`; or -1. */
function fullColumnAfter(bytes: Buffer, at: number): number {
  const hasLetter = isExponentLetter(codeAt(bytes, at));
  const sign = hasLetter ? at + 1 : at;
  if (!isSign(codeAt(bytes, sign))) return -1;
  const point = pointOf(bytes, sign + 1);
  const digits = point - sign - 1;
  if (digits > 4 || digits < (hasLetter ? 2 : 4)) return -1;
  const next = digits === 2 ? point : point - 1;
  return isScientific(bytes, next) ? next : -1;
}

/** A decimal may carry a unit, as in `0.25s`, and the next column may start with its sign. */
function endsDecimal(bytes: Buffer, end: number): boolean {
  if (isEnd(bytes, end) || isSignedDecimal(bytes, end)) return true;
  let unitEnd = end;
  while (kindsAt(bytes, unitEnd) & LETTER) unitEnd++;
  return unitEnd > end && isDigit(codeAt(bytes, end - 1)) && isEnd(bytes, unitEnd);
}

/** `66-2.97867E+03` is two columns, and so is a padded `66-2.978`. `1-2.5` is a range, and `5-1.2-100` a release. */
function isColumnAfterWhole(bytes: Buffer, start: number, end: number): boolean {
  if (!isSignedDecimal(bytes, end)) return false;
  const fraction = pointOf(bytes, end + 1) + 1;
  const fractionEnd = skipDigits(bytes, fraction);
  const isPadded = followsPadding(bytes, start);
  const isLong = fractionEnd - fraction >= 3;
  if (!isScientific(bytes, end + 1)) return isPadded && isLong && endsDecimal(bytes, fractionEnd);
  return isPadded || isLong || isExponentLetter(codeAt(bytes, fractionEnd));
}

const isDateMark = (code: number) => code === COLON || code === SLASH;

/** A whole number's exponent has a sign, or is short and follows an E: `12d4` and `1e4567` are hashes. */
function wholeExponentEnd(bytes: Buffer, at: number): number {
  const code = codeAt(bytes, at);
  if (!isExponentLetter(code)) return at;
  const end = exponentEnd(bytes, at);
  return isSign(codeAt(bytes, at + 1)) || ((code | CASE_BIT) === LOWER_E && end <= at + 4) ? end : at;
}

export function hasPoint(bytes: Buffer, start: number, end: number): boolean {
  let at = start;
  while (at < end && bytes[at] !== POINT) at++;
  return at < end;
}

/** Digits alone, with no zero to lead them. */
export function isPlainWhole(bytes: Buffer, start: number, end: number): boolean {
  const first = isSign(codeAt(bytes, start)) ? start + 1 : start;
  return skipDigits(bytes, first) === end && (codeAt(bytes, first) !== ZERO || end === first + 1);
}

/** A number is copied here if the scanner would read on past its end. */
const CUT_OUT = Buffer.alloc(64);

function readExactly(bytes: Buffer, start: number, end: number, values: Float64Array, index: number): void {
  const length = end - start;
  if (length < CUT_OUT.length) {
    for (let at = 0; at < length; at++) CUT_OUT[at] = codeAt(bytes, start + at);
    CUT_OUT[length] = BLANK;
    if (scanNumber(CUT_OUT, 0, POINT, values, index) === length && !Number.isNaN(values[index])) return;
  }
  values[index] = parseNumber(bytes.toString('latin1', start, end)) ?? Number.NaN;
}

/** Its fields tell of the number that it read last, so that reading makes no objects. */
export class NumberReader {
  end = 0;
  /** Written with no point and no exponent. */
  isWhole = false;
  /** Where a number that touches the last one starts. */
  #nextColumn = -1;

  startLine(): void {
    this.#nextColumn = -1;
  }

  /** Whether a number starts here. Its value goes into `values[index]`. */
  read(bytes: Buffer, start: number, values: Float64Array, index: number): boolean {
    if (!this.#mayStart(bytes, start)) return false;
    const before = codeAt(bytes, start - 1);
    const end = scanNumber(bytes, start, POINT, values, index);
    const isClear = before !== POINT && !isDateMark(before) && !Number.isNaN(values[index]);
    return (isClear && this.#takePlain(bytes, start, end)) || this.readByRules(bytes, start, values, index, end);
  }

  /** The same, with no short cut. `scannedEnd` is where the scanner stopped, if it has been there. */
  readByRules(bytes: Buffer, start: number, values: Float64Array, index: number, scannedEnd = -1): boolean {
    if (!this.#mayStart(bytes, start) || !this.#findEnd(bytes, start)) return false;
    if (this.end !== scannedEnd || Number.isNaN(values[index])) readExactly(bytes, start, this.end, values, index);
    return true;
  }

  /** Most numbers end where the scanner stops. No rule casts doubt on these, so they need not be read again. */
  #takePlain(bytes: Buffer, start: number, end: number): boolean {
    const isWhole = !hasPoint(bytes, start, end);
    if (isWhole && !isPlainWhole(bytes, start, end)) return false;
    if (!(kindsAt(bytes, end) & SEPARATOR)) {
      // After an exponent such as `E+00`, a sign can only start the next column.
      const hasExponent = !isWhole && end - 4 > start && isExponentLetter(codeAt(bytes, end - 4));
      if (!hasExponent || !isSignedDecimal(bytes, end)) return false;
      this.#nextColumn = end;
    }
    this.end = end;
    this.isWhole = isWhole;
    return true;
  }

  #mayStart(bytes: Buffer, start: number): boolean {
    return (
      start === this.#nextColumn ||
      isApart(bytes, start) ||
      (isSignedDecimal(bytes, start) && followsDecimal(bytes, start))
    );
  }

  #findEnd(bytes: Buffer, start: number): boolean {
    const first = isSign(codeAt(bytes, start)) ? start + 1 : start;
    const point = skipDigits(bytes, first);
    if (codeAt(bytes, point) !== POINT || codeAt(bytes, point + 1) === POINT) {
      this.end = point === first ? this.#notFiniteEnd(bytes, first) : this.#wholeEnd(bytes, start, first, point);
      this.isWhole = this.end === point;
      return this.end >= 0;
    }
    this.end = this.#decimalEnd(bytes, first, point, skipDigits(bytes, point + 1));
    // The point may be a full stop, as in `25.-0`.
    this.isWhole = this.end < 0 && point > first && this.#wholeEnd(bytes, start, first, point) === point;
    if (this.isWhole) this.end = point;
    return this.end >= 0;
  }

  /** The seconds of a time of day are no number. */
  #decimalEnd(bytes: Buffer, first: number, point: number, fractionEnd: number): number {
    if (point === first && (fractionEnd === point + 1 || codeAt(bytes, first - 1) === POINT)) return -1;
    if (followsMinutes(bytes, first)) return -1;
    const longest = exponentEnd(bytes, fractionEnd);
    if (kindsAt(bytes, longest) & SPACE) return longest;
    this.#nextColumn = fullColumnAfter(bytes, fractionEnd);
    if (this.#nextColumn >= 0) return this.#nextColumn;
    const end = endsDecimal(bytes, longest) ? longest : endsDecimal(bytes, fractionEnd) ? fractionEnd : -1;
    if (end >= 0 && isSignedDecimal(bytes, end)) this.#nextColumn = end;
    return end;
  }

  /** Not a part of a date or a time. Leading zeros mark a name, or the digits after a decimal comma. */
  #wholeEnd(bytes: Buffer, start: number, first: number, digitsEnd: number): number {
    if (isDateMark(codeAt(bytes, first - 1)) && isDigit(codeAt(bytes, first - 2))) return -1;
    if (codeAt(bytes, first) === ZERO && digitsEnd > first + 1) return -1;
    const end = wholeExponentEnd(bytes, digitsEnd);
    if (isColumnAfterWhole(bytes, start, end)) {
      this.#nextColumn = end;
      return end;
    }
    if (isDateMark(codeAt(bytes, end)) && isDigit(codeAt(bytes, end + 1))) return -1;
    return isEnd(bytes, end) ? end : -1;
  }

  #notFiniteEnd(bytes: Buffer, first: number): number {
    const word = NOT_FINITE.find((spelling) => spells(bytes, first, spelling));
    if (word === undefined) return -1;
    const end = first + word.length;
    if (isSign(codeAt(bytes, end)) && isScientific(bytes, end + 1)) this.#nextColumn = end;
    else if (!isEnd(bytes, end)) return -1;
    return end;
  }
}
