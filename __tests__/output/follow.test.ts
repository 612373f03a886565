import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/limits.ts';
import { LogFollower } from '../../src/output/follow.ts';
import { Masker } from '../../src/text/mask.ts';
import { sandbox } from '../support/sandbox.ts';

function follow(encoding?) {
  const path = join(sandbox(), 'stdout.log');
  const follower = new LogFollower({ path, encoding });
  return (data, isLast = false) => {
    appendFileSync(path, data);
    return follower.read(isLast);
  };
}

const TEXT = 'é😀\r\n\nb\rlast';

test.each([
  [undefined, Buffer.from(TEXT)],
  ['utf-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['utf-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('gives whole lines of %s that comes a byte at a time', async (encoding, bytes) => {
  const add = follow(encoding);
  const lines = [];
  for (const byte of bytes) lines.push(...(await add(Buffer.of(byte))));
  expect(lines).toEqual(['é😀', '', 'b']);
  expect(await add('', true)).toEqual(['last']);
});

test('shows the start of an endless line once', async () => {
  const add = follow();
  const flood = 'x'.repeat(3 * LIMITS.liveBytes);
  expect(await add(flood)).toEqual([`${'x'.repeat(LIMITS.liveLineChars)}…`, expect.stringContaining('omitted')]);
  expect(await add(flood)).toEqual([]);
  expect(await add('x\nnext\n')).toEqual(['next']);
});

test('no cut lays a part of a secret bare', async () => {
  const masker = new Masker(['QRSTUVWZ']);
  const secret = 'QRST\x1b[31mUVWZ';
  for (let shift = 0; shift <= secret.length + 1; shift++) {
    const long = `${'x'.repeat(LIMITS.liveLineChars - shift)}${secret}\n`;
    const flood = `${secret}\n`.repeat(LIMITS.liveBytes / 8) + 'x'.repeat(shift);
    const text = masker.text((await follow()(long + flood, true)).join('\n'));
    expect(text).toContain('omitted');
    expect(text.match(/[R-Z]/)?.[0]).toBeUndefined();
  }
});
