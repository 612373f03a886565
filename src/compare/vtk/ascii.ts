// Numbers that are written out, with white space between them.
import { scanNumber } from '../../io/scan-number.ts';
import { KIB } from '../../limits.ts';
import { clip } from '../../text/format.ts';
import { parseNumber } from '../decimal.ts';
import { Damage, type Numbers, type NumberType, STORAGE } from './column.ts';

const LONGEST_NUMBER = KIB;
const [SPACE, POINT] = [0x20, 0x2e];

export const isSpace = (byte: number) => byte === SPACE || (byte >= 0x09 && byte <= 0x0d);

function anyNumber(word: string): number | undefined {
  const plain = Number(word);
  // Windows prints "-nan(ind)".
  return Number.isNaN(plain) || /^0[a-z]/i.test(word) ? parseNumber(word.replace(/(?<=nan)\(\w*\)$/i, '')) : plain;
}

function parseWords(bytes: Buffer, type: NumberType): Numbers {
  const values = new STORAGE[type]((bytes.length + 1) >> 1);
  const isLong = values instanceof BigInt64Array || values instanceof BigUint64Array;
  const isFloat = type === 'float32' || type === 'float64';
  const word = (start: number, end: number) => bytes.toString('latin1', start, end);
  const scanned = new Float64Array(1);
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (isSpace(bytes[at] ?? 0)) continue;
    const start = at;
    const scannedEnd = scanNumber(bytes, start, POINT, scanned, 0);
    for (at = scannedEnd; at < bytes.length && !isSpace(bytes[at] ?? 0); ) at++;
    const value = at > scannedEnd || Number.isNaN(scanned[0]) ? anyNumber(word(start, at)) : scanned[0];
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
