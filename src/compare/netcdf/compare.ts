// Two classic NetCDF files, as trees of arrays.
import { statSync } from 'node:fs';
import { BlockFile } from '../../io/block-file.ts';
import { compareArrays } from '../arrays/compare.ts';
import { treeOf } from '../arrays/tree.ts';
import type { ArrayTree, Item } from '../arrays/types.ts';
import { findSignature } from '../hdf5/signature.ts';
import { isClassicNetcdf } from '../signatures.ts';
import type { Side } from '../types.ts';
import { orSameBytes, unreadable } from '../unsupported.ts';
import { readHeader } from './header.ts';
import { itemsOf } from './variables.ts';

function readItems(file: BlockFile, size: number): Item[] {
  const head = file.read(Buffer.alloc(4), 0);
  if (isClassicNetcdf(head)) return itemsOf(file, readHeader(file, size, head.readUInt8(3)), size);
  if (findSignature(file, size) === undefined) throw new Error('it does not start as one');
  throw new Error('it is NetCDF-4. Two of those compare as `type: h5`, and `nccopy -k` converts between the kinds');
}

export const compareNetcdf = orSameBytes(({ baseline, actual }, options, recorder) => {
  const files: BlockFile[] = [];
  const read = ({ path, name }: Side): ArrayTree => {
    try {
      const file = new BlockFile(path);
      files.push(file);
      return treeOf(name, readItems(file, statSync(path).size));
    } catch (error) {
      throw unreadable(name, 'a classic NetCDF file', error);
    }
  };
  try {
    compareArrays(read(baseline), read(actual), options, recorder);
  } finally {
    for (const file of files) file.close();
  }
});
