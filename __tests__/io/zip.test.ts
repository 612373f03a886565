import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect } from 'vitest';
import { listZip, readZipEntry } from '../../src/io/zip.ts';
import { needs } from '../support/needs.ts';
import { sandbox } from '../support/sandbox.ts';

const WRITER = `
from zipfile import *
import zipfile
def write(path, *entries):
    with ZipFile(path, 'w') as z:
        for name, method in entries: z.writestr(name, 'hello ' * 50, method)
write('twice.zip', ('a', 0), ('a', 0))
write('outside.zip', ('../a', 0))
write('bzip.zip', ('a', ZIP_BZIP2))
zipfile.ZIP64_LIMIT = 10
write('good.zip', ('stored', 0), ('folder/', 0), ('folder/é', ZIP_DEFLATED))
`;

needs(
  'python3',
  'python3',
  '--version',
)('reads the entries of a zip, and refuses what is wrong', async () => {
  const folder = sandbox();
  execFileSync('python3', ['-W', 'ignore', '-c', WRITER], { cwd: folder });
  const list = (name) => listZip(join(folder, name));
  const read = async (entry, limit = 300) => String(await buffer(readZipEntry(entry, limit)));
  const entries = await list('good.zip');
  expect([...entries.keys()]).toEqual(['stored', 'folder/é']);
  for (const entry of entries.values()) {
    expect(await read(entry)).toBe('hello '.repeat(50));
    await expect(read(entry, 299)).rejects.toThrow('past the limit');
    await expect(read({ ...entry, size: 10 })).rejects.toThrow('not of its stated size');
    await expect(read({ ...entry, checksum: 1 })).rejects.toThrow('checksum is wrong');
    await expect(read({ ...entry, packedSize: 5 })).rejects.toThrow('is damaged');
  }
  writeFileSync(join(folder, 'cut.zip'), readFileSync(join(folder, 'good.zip')).subarray(0, -30));
  await expect(list('cut.zip')).rejects.toThrow('cut short');
  await expect(list('twice.zip')).rejects.toThrow('holds a twice');
  await expect(list('outside.zip')).rejects.toThrow('invalid relative path');
  await expect(list('bzip.zip')).rejects.toThrow('another method than deflate');
});
