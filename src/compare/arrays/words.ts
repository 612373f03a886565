// Values that are not numbers, in words. Two of them are equal if their words are.
import { isUtf8 } from 'node:buffer';
import { type ElementType, isIndirect, PADDING } from './element.ts';
import { integerAt } from './numbers.ts';
import type { Slab } from './types.ts';

const SPACE = 0x20;
const NOT_A_TIME = -(2n ** 63n);
const LAST_CODE_POINT = 0x10ffff;

export const UNNAMED = 'an object with no name';

export const bytesAt = ({ buffer, byteOffset }: ArrayBufferView, at: number, length: number) =>
  Buffer.from(buffer, byteOffset + at, length);

function unpadded(bytes: Buffer, padding: number): Buffer {
  const nul = padding === PADDING.nulEnded ? bytes.indexOf(0) : -1;
  if (nul >= 0) return bytes.subarray(0, nul);
  return bytes.subarray(
    0,
    bytes.findLastIndex((byte) => byte !== 0 && (byte !== SPACE || padding !== PADDING.spaces)) + 1,
  );
}

export function quoted(bytes: Buffer): string {
  if (isUtf8(bytes)) return JSON.stringify(bytes.toString());
  return JSON.stringify(bytes.toString('latin1')).replace(
    /[\x80-\xff]/g,
    (byte) => `\\x${byte.charCodeAt(0).toString(16)}`,
  );
}

function quotedWide(bytes: Buffer, little: boolean): string {
  const codes = Array.from({ length: bytes.length / 4 }, (_, at) =>
    little ? bytes.readUInt32LE(at * 4) : bytes.readUInt32BE(at * 4),
  );
  const used = codes.slice(0, codes.findLastIndex((code) => code !== 0) + 1);
  if (used.some((code) => code > LAST_CODE_POINT)) return `code points ${used}`;
  return JSON.stringify(used.map((code) => String.fromCodePoint(code)).join(''));
}

export function wordsAt(slab: Slab, type: ElementType, at: number): string {
  if (isIndirect(type)) {
    if (!slab.indirect) throw new Error('its reader gave bytes where text was due');
    return slab.indirect(type, at);
  }
  const { view } = slab;
  const own = bytesAt(view, at, type.size);
  switch (type.kind) {
    case 'string':
      return type.encoding ? quotedWide(own, type.encoding === 'utf-32le') : quoted(unpadded(own, type.padding));
    case 'enum': {
      const value = integerAt(view, at, type.base);
      return `${type.names.get(value) ?? 'no member'} (${value})`;
    }
    case 'time': {
      const ticks = integerAt(view, at, type.base);
      return ticks === NOT_A_TIME ? 'NaT' : `${ticks} (${type.label})`;
    }
    case 'bits':
      return `0x${integerAt(view, at, type.base).toString(16)}`;
    default:
      return `0x${own.toString('hex')}`;
  }
}
