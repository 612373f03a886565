// Values whose bytes only say where they are, in words.
import type { ElementType } from '../arrays/element.ts';
import { quoted, UNNAMED } from '../arrays/words.ts';
import type { H5File } from './file.ts';
import { Cursor } from './raw.ts';
import { readRegion } from './region.ts';

export function indirectAt(file: H5File, type: ElementType, at: number): string {
  const { bytes, view } = file.files.library;
  if (type.kind === 'string') {
    const start = view.getUint32(at, true);
    return start === 0 ? '""' : quoted(bytes.subarray(start, bytes.indexOf(0, start)));
  }
  const own = new Cursor(bytes.subarray(at, at + type.size), file.raw.widths);
  if (type.kind === 'object reference') {
    const address = own.address();
    return address ? (file.pathAt(address) ?? UNNAMED) : 'null';
  }
  const region = readRegion(file.raw, own);
  return region ? (file.pathAt(region.address) ?? UNNAMED) + region.selection : 'null';
}
