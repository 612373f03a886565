import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countShared } from '../../src/compare/binary/shared-blocks.ts';
import { MIB } from '../../src/limits.ts';
import { compareContents } from '../support/compare.ts';
import { needs } from '../support/needs.ts';
import { runs } from '../support/seed.ts';

const compare = (baseline, actual, options = {}) =>
  compareContents('bin', baseline, actual, { type: 'binary', ...options });
const noise = (seed, outputLength) => createHash('shake128', { outputLength }).update(seed).digest();
const similarity = async (baseline, actual) => (await compare(baseline, actual, { similarity: true })).similarity;

function flipped(bytes, offsets) {
  const copy = Buffer.from(bytes);
  for (const offset of offsets) copy[offset] = ~(copy[offset] ?? 0);
  return copy;
}

describe('bytes', () => {
  it('are shown from the first that differs, and all counted', async () => {
    expect(await compare('abcdef', 'abXdYf')).toMatchObject({
      difference_count: 2,
      differences: [{ position: 'byte 2', expected: '63 64 65 66', actual: '58 64 59 66', diff_type: 'content' }],
      similarity: null,
    });
  });

  it('are counted across blocks', async () => {
    const bytes = noise('a', MIB);
    const offsets = [262_143, 262_144, ...Array.from({ length: 500 }, (_, index) => 600_000 + index * 100)];
    const { difference_count, differences } = await compare(bytes, flipped(bytes, offsets));
    expect(difference_count).toBe(502);
    expect(differences.slice(0, 2)).toMatchObject([{ position: 'byte 262143' }, { position: 'byte 600000' }]);
  });

  it('that one file lacks are told with the sizes', async () => {
    expect(await compare('abcd', 'ab')).toMatchObject({
      difference_count: 2,
      differences: [
        { position: 'file size', expected: '4 bytes', actual: '2 bytes' },
        { position: 'byte 2', expected: '63 64', actual: null, diff_type: 'missing' },
      ],
    });
  });

  it('equal themselves, and differ with one changed', () =>
    fc.assert(
      fc.asyncProperty(fc.uint8Array({ minLength: 1, maxLength: 3000, size: 'max' }), fc.nat(), async (bytes, pick) => {
        expect((await compare(bytes, bytes)).identical).toBe(true);
        const result = await compare(bytes, flipped(bytes, [pick % bytes.length]));
        expect(result).toMatchObject({
          difference_count: 1,
          differences: [{ position: `byte ${pick % bytes.length}` }],
        });
      }),
    ));

  it('are selected by start_line and end_line, without the last', async () => {
    expect((await compare('abcd', 'XbcYZ', { start_line: 2, end_line: 4 })).identical).toBe(true);
    expect((await compare('abcd', 'XbcYZ', { start_line: 2, end_line: 5 })).differences).toMatchObject([
      { position: 'byte 3' },
    ]);
    expect((await compare('ab', 'abcd', { start_line: 4 })).identical).toBe(false);
    await expect(compare('ab', 'ab', { start_line: 3 })).rejects.toThrow('past the end of both');
    await expect(compare('ab', 'ab', { start_line: 2, end_line: 2 })).rejects.toThrow('must be after start_line');
  });
});

describe('similarity', () => {
  const DIFFLIB = `import difflib, json, sys
print([sum(m.size for m in difflib.SequenceMatcher(None, a, b, autojunk=False).get_matching_blocks()) for a, b in json.load(sys.stdin)])`;
  const python = (input) => spawnSync('python3', ['-c', DIFFLIB], { input: JSON.stringify(input), encoding: 'utf8' });

  needs(
    'python3',
    'python3',
    '--version',
  )("finds the blocks that Python's difflib finds", () => {
    const bytes = (max) => fc.array(fc.nat(max), { maxLength: 150, size: 'max' });
    const pairs = [1, 3, 255].flatMap((max) => fc.sample(fc.tuple(bytes(max), bytes(max)), runs(150)));
    expect(pairs.map(([a, b]) => countShared(Buffer.from(a), Buffer.from(b)))).toEqual(
      JSON.parse(python(pairs).stdout),
    );
  });

  it.each([
    ['', '', 1],
    ['a', '', 0],
    ['abcd', 'bcde', 0.75],
    ['tide', 'diet', 0.25],
  ])('of %j and %j is %d', async (baseline, actual, index) => {
    expect(await similarity(baseline, actual)).toBe(index);
  });

  it('of large files survives insertions, deletions and changes', async () => {
    const bytes = noise('a', 3 * MIB);
    const edited = Buffer.concat([noise('b', 7), bytes.subarray(0, MIB), noise('c', MIB), bytes.subarray(1.5 * MIB)]);
    expect(await similarity(bytes, edited)).toBeCloseTo(5 / 6.5, 2);
    const everyTenth = Array.from({ length: 300_000 }, (_, index) => index * 10);
    expect(await similarity(bytes, flipped(bytes, everyTenth))).toBeCloseTo(1 - 300_000 / bytes.length, 2);
    expect(await similarity(bytes, noise('d', 3 * MIB))).toBeLessThan(0.01);
  });

  it('survives insertions among numbers whose last digits all differ', async () => {
    const parts = Array.from({ length: 60 }, (_, index) => noise(`${index}`, 10_000));
    const everyEighth = Array.from({ length: 1250 }, (_, index) => index * 8);
    const edited = parts.flatMap((part) => [noise('b', 3), flipped(part, everyEighth)]);
    expect(await similarity(Buffer.concat(parts), Buffer.concat(edited))).toBeCloseTo(7 / 8, 2);
  });

  it('is estimated where the exact index would take quadratic time', async () => {
    const bytes = noise('a', 100_000);
    const everyFiftieth = Array.from({ length: 2000 }, (_, index) => index * 50);
    expect(await similarity(bytes, Buffer.concat([noise('b', 3), flipped(bytes, everyFiftieth)]))).toBeCloseTo(0.98, 3);
  });
});
