import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quoteCommand, splitCommand } from '../../src/process/words.ts';
import { needs } from '../support/needs.ts';
import { runs } from '../support/seed.ts';

const text = fc.string({
  unit: fc.constantFrom(...'ab  ""\'\'\\\\\t\n\r#$=~*`;-é😀\x0b\x1c\x85\xa0\ufeff'),
  maxLength: 14,
});
const numRuns = runs(5000);

const PYTHON = `
import json, shlex, sys
def split(text, posix):
    try: words = shlex.split(text.strip(), posix=posix)
    except ValueError: words = text.split()
    return words if posix else [word.strip('"') for word in words]
json.dump([[split(text, True), split(text, False)] for text in json.load(sys.stdin.buffer)], sys.stdout)`;

needs(
  'python3',
  'python3',
  '-V',
)("splits as Python's shlex does, in both of its modes", () => {
  const texts = fc.sample(text, { numRuns });
  const answers = JSON.parse(execFileSync('python3', ['-c', PYTHON], { input: JSON.stringify(texts), maxBuffer: 1e9 }));
  for (const [index, sample] of texts.entries()) {
    const [posix, windows] = answers[index];
    expect(splitCommand(sample, 'linux'), JSON.stringify(sample)).toEqual(posix);
    // On Windows, shlex cuts a word whose part is in double quotes.
    if (!/[^ ]"[^ ]|"[^"]*"[^ ]|[^ ]".*"/s.test(sample.replace(/(?<=^| )"[ab ]*"(?= |$)/g, 'a')))
      expect(splitCommand(sample, 'win32'), JSON.stringify(sample)).toEqual(windows);
  }
});

test.each([
  ['linux', `a 'b c' "d\\"\\n" e\\ f ''`, ['a', 'b c', 'd"\\n', 'e f', '']],
  ['linux', "echo it's so", ['echo', "it's", 'so']],
  ['win32', '"C:\\Program Files\\a.exe" .\\b', ['C:\\Program Files\\a.exe', '.\\b']],
  ['win32', 'a --name="b c" /o:"d" "e f"\\g ""', ['a', '--name=b c', '/o:d', 'e f\\g', '']],
  ['win32', 'a print("b") {"c":1} d"e', ['a', 'print("b")', '{"c":1}', 'd"e']],
])('splits on %s: %s', (platform, command, words) => {
  expect(splitCommand(command, platform)).toEqual(words);
});

test('splits a very long command', () => {
  const word = 'x'.repeat(5e6);
  expect(splitCommand(`a "${word}"`, 'linux')[1]?.length).toBe(word.length);
});

test.skipIf(process.platform === 'win32')('a shell reads quoted words back as they were', () => {
  const words = fc.sample(text, { numRuns });
  const output = execFileSync('sh', { input: quoteCommand(['printf', '%s\\0', ...words]), maxBuffer: 1e9 });
  expect(output.toString().split('\0').slice(0, -1)).toEqual(words);
});

test.each([
  ['linux', ['cli-test', 'run', 'a/b.yaml', '-t', 'x~y', '--var', 'a=b'], "cli-test run a/b.yaml -t 'x~y' --var a=b"],
  ['linux', ['a=b', 'c'], "'a=b' c"],
  [
    'win32',
    ['cli-test', 'a\\b.yaml', '-t', "it’s '$x'", '-a.b', '@c'],
    "cli-test a\\b.yaml -t 'it’’s ''$x''' '-a.b' '@c'",
  ],
  ['win32', ['C:\\a b\\c.exe', ''], "& 'C:\\a b\\c.exe' ''"],
])('quotes on %s: %j', (platform, words, line) => {
  expect(quoteCommand(words, platform)).toBe(line);
});
