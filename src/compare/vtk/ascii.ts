// Numbers that are written out, with white space between them.
import { KIB } from '../../limits.ts';
import { clip } from '../../text/format.ts';
import { parseNumber } from '../decimal.ts';
import { Damage, type Numbers, type NumberType, STORAGE } from './column.ts';

const LONGEST_NUMBER = KIB;
const [SPACE, MINUS, POINT, ZERO, LOWER_CASE, E] = [0x20, 0x2d, 0x2e, 0x30, 0x20, 0x65];
/** Those that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

export const isSpace = (byte: number) => byte === SPACE || (byte >= 0x09 && byte <= 0x0d);

/** NaN unless the number is plain, and short enough for one division to give the nearest double. */
function shortNumber(bytes: Buffer, start: number, end: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let value = 0;
  let point = -1;
  let at = first;
  for (; at < end; at++) {
    const digit = (bytes[at] ?? 0) - ZERO;
    if (digit >= 0 && digit <= 9) value = value * 10 + digit;
    else if (digit === POINT - ZERO && point < 0) point = at;
    else break;
  }
  if (at - first === (point < 0 ? 0 : 1) || value > Number.MAX_SAFE_INTEGER) return Number.NaN;
  let power = point < 0 ? 0 : point + 1 - at;
  if (at < end) {
    const sign = 0x2c - (bytes[at + 1] ?? 0);
    if (((bytes[at] ?? 0) | LOWER_CASE) !== E || Math.abs(sign) !== 1 || at + 2 >= end) return Number.NaN;
    let exponent = 0;
    for (at += 2; at < end; at++) {
      const digit = (bytes[at] ?? 0) - ZERO;
      if (digit < 0 || digit > 9) return Number.NaN;
      exponent = exponent * 10 + digit;
    }
    power += sign * exponent;
  }
  const scale = POWERS[Math.abs(power)] ?? Number.NaN;
  value = power < 0 ? value / scale : value * scale;
  return first > start ? -value : value;
}

function anyNumber(word: string): number | undefined {
  const plain = Number(word);
  // Windows prints "-nan(ind)".
  return Number.isNaN(plain) || /^0[a-z]/i.test(word) ? parseNumber(word.replace(/(?<=nan)\(\w*\)$/i, '')) : plain;
}

function parseWords(bytes: Buffer, type: NumberType): Numbers {
  const values = new STORAGE[type]((bytes.length + 1) >> 1);
  const isLong = values instanceof BigInt64Array || values instanceof BigUint64Array;
  const isFloat = type === 'float32' || type === 'float64';
  const text = bytes.toString('latin1');
  const word = (start: number, end: number) => text.slice(start, end);
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (isSpace(bytes[at] ?? 0)) continue;
    const start = at;
    while (at < bytes.length && !isSpace(bytes[at] ?? 0)) at++;
    const short = shortNumber(bytes, start, at);
    const value = Number.isNaN(short) ? anyNumber(word(start, at)) : short;
    let fits = false;
    if (value !== undefined && !isLong) {
      values[count] = value;
      fits = isFloat ? Number.isFinite(values[count]) === Number.isFinite(value) : values[count] === value;
      // Whether a char has a sign depends on the machine that printed it.
      fits ||= type === 'int8' && values[count] === value - 256;
    } else if (value !== undefined && isLong && (Number.isSafeInteger(value) || /^[+-]?\d+$/.test(word(start, at)))) {
      const whole = BigInt(Number.isSafeInteger(value) ? value : word(start, at));
      values[count] = whole;
      fits = values[count] === whole;
    }
    if (!fits) throw new Damage(`holds ${JSON.stringify(clip(word(start, at), 40))}, which is no ${type} number`);
    count++;
  }
  return values.subarray(0, count);
}

export function* asciiNumbers(source: Iterable<Buffer>, type: NumberType): Generator<Numbers> {
  let rest: Buffer = Buffer.alloc(0);
  for (const next of source) {
    const bytes = Buffer.concat([rest, next]);
    let end = bytes.length;
    while (end > 0 && !isSpace(bytes[end - 1] ?? 0)) end--;
    rest = bytes.subarray(end);
    if (rest.length > LONGEST_NUMBER) throw new Damage('is said to be ASCII, but does not hold numbers');
    yield parseWords(bytes.subarray(0, end), type);
  }
  yield parseWords(rest, type);
}

/** A count that a header states. */
export function parseCount(word: string | undefined, what: string): number {
  if (word === undefined || !/^\s*\+?\d{1,15}\s*$/.test(word))
    throw new Damage(`has ${word ? JSON.stringify(clip(word, 40)) : 'nothing'} for ${what}, where a count belongs`);
  return Number(word);
}

/** Numbers that a header states. */
export function parseList(text: string | undefined, length: number, what: string): number[] {
  const words = text?.trim().split(/\s+/) ?? [];
  const values = words.flatMap((word) => parseNumber(word) ?? []);
  if (words.length !== length || values.length !== length) throw new Damage(`needs ${length} numbers for ${what}`);
  return values;
}
