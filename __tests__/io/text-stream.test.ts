import { appendFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readText, textFile } from '../../src/io/text-stream.ts';
import { sandbox } from '../support/sandbox.ts';

async function whole(...files) {
  let text = '';
  for await (const piece of readText(files)) text += piece;
  return text;
}

test('characters and line ends survive every chunk boundary', async () => {
  // 11 bytes a round, so that 11 chunks are cut at 11 different places.
  const path = join(sandbox({ log: '😀\r\né\rxy'.repeat(70_000) }), 'log');
  expect((await whole(textFile(path))) === '😀\né\nxy'.repeat(70_000)).toBe(true);
});

test('reads another encoding', async () => {
  const path = join(sandbox({ log: Buffer.from('é\r\n', 'utf16le') }), 'log');
  expect(await whole(textFile(path, 'utf-16le'))).toBe('é\n');
});

test('ignores what is added later, and refuses a file that shrank', async () => {
  const file = textFile(join(sandbox({ log: 'abc' }), 'log'));
  appendFileSync(file.path, 'def');
  expect(await whole(file)).toBe('abc');
  truncateSync(file.path, 1);
  await expect(whole(file)).rejects.toThrow('became shorter');
});
