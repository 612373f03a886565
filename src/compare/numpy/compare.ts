// Two NumPy files, as trees of arrays.
import { mkdir, mkdtemp, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { BlockFile } from '../../io/block-file.ts';
import { compareArrays } from '../arrays/compare.ts';
import { treeOf } from '../arrays/tree.ts';
import type { ArrayTree, Item } from '../arrays/types.ts';
import { isZip } from '../signatures.ts';
import type { Side } from '../types.ts';
import { orSameBytes, unreadable } from '../unsupported.ts';
import { npyItems } from './npy.ts';

export const compareNumpy = orSameBytes(async ({ baseline, actual }, options, recorder, _types, scratch) => {
  const files: BlockFile[] = [];
  const folders: string[] = [];
  const opened = (path: string) => {
    const file = new BlockFile(path);
    files.push(file);
    return file;
  };

  const itemsOf = async (path: string, refuse: (error: unknown) => never): Promise<Item[]> => {
    const whole = { path, file: opened(path), start: 0, end: (await stat(path)).size };
    if (!isZip(whole.file.read(Buffer.alloc(4), 0))) return npyItems(whole, 'array');
    const { entryItems, unpackEntries } = await import('./npz.ts');
    await mkdir(scratch, { recursive: true, mode: 0o700 });
    const folder = await mkdtemp(join(scratch, 'npz-'));
    folders.push(folder);
    const places = await unpackEntries(whole, join(folder, 'unpacked'), recorder.progress);
    const unpacked = opened(join(folder, 'unpacked'));
    return places.flatMap(({ name, isUnpacked, start, end }) =>
      entryItems(name, { file: isUnpacked ? unpacked : whole.file, start, end }, refuse),
    );
  };

  const read = async ({ path, name }: Side): Promise<ArrayTree> => {
    const refuse = (error: unknown): never => {
      throw unreadable(name, 'a NumPy file', error);
    };
    return treeOf(name, await itemsOf(path, refuse).catch(refuse));
  };

  try {
    compareArrays(await read(baseline), await read(actual), options, recorder);
  } finally {
    for (const file of files) file.close();
    for (const folder of folders) await rm(folder, { recursive: true, force: true });
  }
});
