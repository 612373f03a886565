import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { unpack } from '../../src/io/gzip.ts';
import { sandbox } from '../support/sandbox.ts';

const all = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const ONE = gzipSync('one\n');
const LONG = randomBytes(400_000).toString('hex');
const PADDING = Buffer.alloc(600_000);

async function unpacked(bytes, limit) {
  const folder = sandbox({});
  writeFileSync(join(folder, 'a.gz'), bytes);
  await unpack({ path: join(folder, 'a.gz'), name: 'a.gz' }, join(folder, 'a'), { limit });
  return readFileSync(join(folder, 'a'), 'utf8');
}

test.each([
  ['several members', all(ONE, gzipSync(''), gzipSync(LONG), ONE), `one\n${LONG}one\n`],
  ['nothing', gzipSync(''), ''],
  ['padding', all(gzipSync(LONG), PADDING), LONG],
])('unpacks %s', async (_, bytes, text) => expect(await unpacked(bytes)).toBe(text));

test.each([
  ['a cut body', gzipSync(LONG).subarray(0, 300_000), 'it is cut short'],
  ['a cut trailer', ONE.subarray(0, -1), 'it is cut short'],
  ['a cut second member', all(ONE, ONE.subarray(0, 1)), 'it is cut short'],
  ['a wrong checksum', all(ONE.subarray(0, -8), 'abcd', ONE.subarray(-4)), 'it is damaged'],
  ['appended text', all(ONE, 'ERROR\n'), 'it is damaged'],
  ['a member after a zero', all(ONE, [0], ONE), 'other data follows'],
  ['text after padding', all(ONE, PADDING, 'ERROR\n'), 'other data follows'],
])('refuses %s', (_, bytes, cause) => expect(unpacked(bytes)).rejects.toThrow(`a.gz is gzip, but ${cause}`));

test('stops at the limit', async () => {
  expect(await unpacked(all(ONE, ONE), 8)).toBe('one\none\n');
  await expect(unpacked(all(ONE, ONE), 7)).rejects.toThrow('a.gz unpacks to more than');
});
