import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePattern } from '../../src/pattern/compile.ts';
import { searchPattern, searchText } from '../../src/pattern/search.ts';
import { runs } from '../support/seed.ts';
import { patterns, texts } from './arbitraries.ts';

const search = (pattern, text, size = 8, overlap = 16) =>
  searchPattern(pattern, [...text], () => {}, { size, overlap });

const LINES = 'ab\n'.repeat(40);

test.each([
  ['^b', LINES, 'absent'],
  ['a$', LINES, 'absent'],
  ['a\\Z', LINES, 'absent'],
  ['(?<!a)b', LINES, 'absent'],
  ['a(?!b)', LINES, 'absent'],
  ['a(?!.*b)', LINES, 'absent'],
  ['x.*y', LINES, 'absent'],
  ['x.*y$', `${LINES}xy\n`, 'found'],
  ['(?s)x.*y', `x${LINES}y`, 'unknown'],
  ['(?s)\\A(?!.*error)', `${LINES}error`, 'unknown'],
  ['x.*y', `x${'-'.repeat(99)}y`, 'unknown'],
])('%s in many windows (%#)', (pattern, text, presence) => {
  expect(search(pattern, text)).toBe(presence);
});

function presenceOf(...given) {
  try {
    return search(...given);
  } catch {
    return 'invalid';
  }
}

test('windows never change an answer', () => {
  const sizes = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 4, max: 14 }));
  const numRuns = runs(1500);
  let decided = 0;
  for (const [pattern, text, [size, overlap]] of fc.sample(fc.tuple(patterns, texts(15, 24), sizes), numRuns)) {
    const presence = presenceOf(pattern, text, size, overlap);
    if (presence === 'invalid' || presence === 'unknown') continue;
    decided++;
    expect(presence === 'found', JSON.stringify({ pattern, text, size, overlap })).toBe(
      compilePattern(pattern).test(text),
    );
  }
  expect(decided).toBeGreaterThan(numRuns / 3);
});

test.each([
  ['END$', 'found', 1],
  ['START$', 'absent', 1],
  ['(?s)START.*END', 'found', 2],
  ['(?s)END.*START', 'absent', 2],
])('a long text is read again only if small windows leave %s open', (pattern, presence, readings) => {
  let count = 0;
  const read = () => {
    count++;
    return ['START\n', ...Array(4).fill('line\n'.repeat(10_000)), 'END\n'];
  };
  expect([searchText(pattern, read, () => {}), count]).toEqual([presence, readings]);
});
