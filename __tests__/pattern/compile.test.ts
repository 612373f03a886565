import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileCapturing, compilePattern } from '../../src/pattern/compile.ts';
import { needs } from '../support/needs.ts';
import { runs } from '../support/seed.ts';
import { patterns, texts } from './arbitraries.ts';

test.each([
  ['.*\\.md$', 'a.md\n', 'a.md\n\n'],
  ['a\\Z', 'a', 'a\n'],
  ['\\Aa', 'ab', '\na'],
  ['(?m)^b$', 'a\nb\nc', 'a\rb\u2028c'],
  ['a.b', 'a\rb', 'a\nb'],
  ['(?s)a.b', 'a\nb', 'ab'],
  ['^\\w+ \\d\\b', 'größe ٣', 'größe ٣é'],
  ['(?a)^\\w+$', 'size', 'größe'],
  ['(?i:é)b', 'Éb', 'ÉB'],
  ['(?i)a(?-i:b)', 'Ab', 'AB'],
  ['(?x) a \\  b # note', 'a b', 'ab'],
  ['(?P<n>a|b)(?P=n)', 'bb', 'ab'],
  ['(?<n>a|b)\\k<n>', 'bb', 'ab'],
  ['(?i)(a|b)\\1', 'bB', 'aB'],
  ['(?>a+)(b|c)\\1', 'abb', 'aba'],
  ['a++a|b', 'b', 'aaa'],
  ['^a{,2}$', 'aa', 'aaa'],
  ['{"a": {}}', '{"a": {}}', '{"a": }'],
  ['[]x]\\-\\"', ']-"', '[-"'],
  ['\\B', '😀', 'a😀a'],
])('%s matches %j and not %j', (pattern, yes, no) => {
  expect([yes, no].map((text) => compilePattern(pattern).test(text))).toEqual([true, false]);
});

test.each([
  ['(a', '( is not closed'],
  ['a)', 'closes no group'],
  ['[a', '[ is not closed'],
  ['*.txt', 'nothing to repeat'],
  ['C:\\Users', 'write \\\\ for a backslash'],
  ['\\p{L}', 'not a known escape'],
  ['a(?i)', 'flags must come first'],
  ['(?<=a+)b', 'fixed length'],
  ['(a)?(?(1)b|c)', 'conditional groups are not supported'],
  ['(a)?b\\1', 'may not have matched'],
  ['(a)(?i:\\1)', 'only under a leading (?i)'],
  ['('.repeat(10_000), 'nest more than 100'],
])('refuses pattern %#', (pattern, reason) => {
  expect(() => compilePattern(pattern)).toThrow(reason);
});

test('.*done.* gets through a 10 MB line', () => {
  const line = 'é→'.repeat(5_000_000);
  for (const pattern of ['.*done.*', '(.*)done(.*)', '(?is).+?DONE']) {
    expect([line, `${line}done`].map((text) => compilePattern(pattern).test(text))).toEqual([false, true]);
  }
});

test("groups keep Python's numbers and names", () => {
  const { regex, group } = compileCapturing('(?>x+)(\\d+)\\.(?P<minor>\\d+)');
  const match = regex.exec('xx1.20');
  expect([0, 1, 2, 'minor'].map((key) => group(match, key))).toEqual(['xx1.20', '1', '20', '20']);
});

const PYTHON = `
import json, re, sys
# re.search skips ahead by the outer flags, so it misses what re.match finds for a leading (?a:...).
def search(regex, text):
    return next(filter(None, (regex.match(text, at) for at in range(len(text) + 1))), None)
def judge(pattern, texts):
    try: regex = re.compile(pattern)
    except re.error: return None
    try: return [m and [m[0], *m.groups()] for m in (search(regex, text) for text in texts)]
    except SystemError: return 'bug'
json.dump([judge(*case) for case in json.loads(sys.stdin.buffer.read())], sys.stdout)
`;

function attempt(compile, pattern) {
  try {
    return compile(pattern);
  } catch (error) {
    return /not supported|ignore case/.test(error.message) ? 'unsupported' : null;
  }
}

// Atomic groups came with Python 3.11.
needs(
  'python3',
  'python3',
  '-c',
  'import sys; assert sys.version_info >= (3, 11)',
)("agrees with Python's re", () => {
  const cases = fc.sample(fc.tuple(patterns, fc.array(texts(1, 7), { minLength: 8, maxLength: 8 })), {
    numRuns: runs(2000),
  });
  const options = { input: JSON.stringify(cases), maxBuffer: 2 ** 30, encoding: 'utf8' };
  const answers = JSON.parse(execFileSync('python3', ['-W', 'ignore', '-c', PYTHON], options));
  const differences = [];
  let compared = 0;
  cases.forEach(([pattern, samples], index) => {
    const python = answers[index];
    const search = attempt(compilePattern, pattern);
    if (search === 'unsupported' || python === 'bug') return;
    if (!search || !python) {
      if (search || python) differences.push({ pattern, validInPython: Boolean(python) });
      return;
    }
    compared++;
    const capturing = attempt(compileCapturing, pattern);
    samples.forEach((text, sample) => {
      const wanted = python[sample];
      if (search.test(text) !== Boolean(wanted)) differences.push({ pattern, text, wanted });
      if (!wanted || capturing === 'unsupported') return;
      const match = capturing.regex.exec(text);
      const groups = wanted.map((_, number) => (match && capturing.group(match, number)) ?? null);
      if (JSON.stringify(groups) !== JSON.stringify(wanted)) differences.push({ pattern, text, wanted, groups });
    });
  });
  expect(differences.map((difference) => JSON.stringify(difference))).toEqual([]);
  expect(compared).toBeGreaterThan(cases.length / 2);
});
