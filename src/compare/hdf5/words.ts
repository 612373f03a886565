// Values that are not numbers, in words. Two of them are equal if their words are.
import { isUtf8 } from 'node:buffer';
import type { Datatype } from './datatype.ts';
import type { H5File } from './file.ts';
import { integerAt } from './numbers.ts';
import { Cursor } from './raw.ts';
import { readRegion } from './region.ts';

const [NUL_ENDED, SPACE_PADDED] = [0, 2];
const SPACE = 0x20;

export const UNNAMED = 'an object with no name';

function unpadded(bytes: Buffer, padding: number): Buffer {
  const nul = padding === NUL_ENDED ? bytes.indexOf(0) : -1;
  if (nul >= 0) return bytes.subarray(0, nul);
  return bytes.subarray(
    0,
    bytes.findLastIndex((byte) => byte !== 0 && (byte !== SPACE || padding !== SPACE_PADDED)) + 1,
  );
}

function quoted(bytes: Buffer): string {
  if (isUtf8(bytes)) return JSON.stringify(bytes.toString());
  return JSON.stringify(bytes.toString('latin1')).replace(
    /[\x80-\xff]/g,
    (byte) => `\\x${byte.charCodeAt(0).toString(16)}`,
  );
}

export function wordsAt(file: H5File, type: Datatype, at: number): string {
  const { bytes, view } = file.files.library;
  const own = bytes.subarray(at, at + type.size);
  switch (type.kind) {
    case 'string': {
      if (!type.variable) return quoted(unpadded(own, type.padding));
      const start = view.getUint32(at, true);
      return start === 0 ? '""' : quoted(bytes.subarray(start, bytes.indexOf(0, start)));
    }
    case 'enum': {
      const value = integerAt(view, at, type.base);
      return `${type.names.get(value) ?? 'no member'} (${value})`;
    }
    case 'bits':
      return `0x${integerAt(view, at, type.base).toString(16)}`;
    case 'object reference': {
      const address = new Cursor(own, file.raw.widths).address();
      return address ? (file.pathAt(address) ?? UNNAMED) : 'null';
    }
    case 'region reference': {
      const region = readRegion(file.raw, new Cursor(own, file.raw.widths));
      return region ? (file.pathAt(region.address) ?? UNNAMED) + region.selection : 'null';
    }
    default:
      return `0x${own.toString('hex')}`;
  }
}
