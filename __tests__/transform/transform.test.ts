import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/limits.ts';
import { transformLines } from '../../src/transform/apply.ts';
import { transformSchema } from '../../src/transform/schema.ts';
import { maskTimestamps } from '../../src/transform/timestamps.ts';
import { faults } from '../support/load.ts';

function apply(texts, ...transforms) {
  const lines = texts.map((text, index) => ({ number: index + 1, text, end: '\n' }));
  const parsed = transforms.map((transform) => transformSchema.parse(transform));
  return [...transformLines(lines, parsed, () => {})].map(({ number, text }) => `${number}:${text}`);
}

describe('transforms', () => {
  it.each([
    [String.raw`(\w+)=(?P<v>\d+)`, String.raw`\g<v>:\1`, 'é=1 b=22', '1:é 22:b'],
    ['a(x)?', String.raw`[\1\g<0>$&]`, 'a', '[a$&]'],
    ['a', String.raw`$1\t\\\.\101`, 'aa', '$1\t\\\\.A$1\t\\\\.A'],
    ['x*', '-', 'axb', '-a--b-'],
    ['.*done', '', 'all done!', '!'],
  ])('replace %s with %s', (pattern, template, before, after) => {
    expect(apply([before], { replace: { pattern, with: template } })).toEqual([`1:${after}`]);
  });

  it('run in order, and keep line numbers', () => {
    const lines = [' \x1b[31mb,d\x1b[0m ', '# c', 'a', 'B'];
    const split = { replace: { pattern: ',', with: '\\n' } };
    expect(
      apply(lines, 'strip_ansi', { trim: 'true' }, { exclude: '^#' }, split, { include: '[a-z]' }, 'sort'),
    ).toEqual(['3:a', '1:b', '1:d']);
  });

  it('keep every stretch between two marks, with the marks', () => {
    const lines = ['a', '--', 'b', '--', 'c', '--', 'd'];
    expect(apply(lines, { between: { start: '--', stop: '--' } })).toEqual(['2:--', '3:b', '4:--', '6:--', '7:d']);
    expect(apply(lines, { between: { stop: '--' } })).toEqual(['1:a', '2:--']);
    expect(apply(lines, { between: { start: 'c' } })).toEqual(['5:c', '6:--', '7:d']);
  });

  it('drop the stretches that `between` would keep, and say so if nothing is left', () => {
    const lines = ['a', '--', 'b', '--', 'c', '--', 'd'];
    expect(apply(lines, { drop: { start: '--', stop: '--' } })).toEqual(['1:a', '5:c']);
    expect(apply(lines, { drop: { stop: 'c' } })).toEqual(['6:--', '7:d']);
    expect(apply(['a'], { drop: { start: 'x' } })).toEqual(['1:a']);
    const reasons: string[] = [];
    const line = { number: 1, text: 'a', end: '\n' };
    expect([...transformLines([line], [{ drop: { stop: 'x' } }], (reason) => reasons.push(reason))]).toEqual([]);
    expect(reasons).toEqual(['`drop` covers every line']);
  });

  it('refuse to sort without bound', () => {
    const line = { number: 1, text: 'a', end: '\n' };
    const lines = Array(LIMITS.sortedLines + 1).fill(line);
    expect(() => [...transformLines(lines, ['sort'], () => {})]).toThrow('`sort` takes at most 1,000,000 lines');
  });

  it.each([
    '2024-01-15T10:20:30.123456Z',
    '2024-01-15 10:20:30,123',
    '2024-01-15T10:20:30+02:00',
    '2024/01/15 10:20',
    '15.01.2024',
    '1/15/2024 9:05:00 PM',
    'Mon Jan  5 10:20:30 UTC 2024',
    'Mon Jan  5 10:20:30  2024',
    'Mon, 15 Jan 2024 10:20:30 GMT',
    '15/Jan/2024:10:20:30 +0000',
    'Jan 15 10:20:30',
    'January 15, 2024',
    '20240115T102030Z',
    '10:20:30.5',
  ])('mask %s', (stamp) => {
    expect(maskTimestamps(`[${stamp}] at ${stamp} ERROR 5`)).toBe('[<timestamp>] at <timestamp> ERROR 5');
  });

  it.each(['1.2.3', 'main.c:10:20', '00:11:22:33:44:55', '1700000000', '10.1.2024.5', '16:9', '2024-13-01'])(
    'leave %s',
    (text) => {
      expect(maskTimestamps(text)).toBe(text);
    },
  );
});

describe('a wrong transform', () => {
  it.each([
    ['strip-ansi', 'unknown key `strip-ansi` in `transform`: did you mean `strip_ansi`?'],
    ['{exlude: a}', 'did you mean `exclude`?'],
    ['include', '`include` must be text, but is empty'],
    ['{include: "("}', '`include` is not a valid pattern'],
    ['{include: a, exclude: b}', 'start each with its own "-"'],
    ['{sort: false}', '`sort` can only be true'],
    ['{between: {}}', '`between` needs `start`, `stop` or both'],
    ['{drop: {}}', '`drop` needs `start`, `stop` or both'],
    ['{replace: {pattern: a}}', '`with` is missing'],
    ['{replace: {pattern: "(", with: b}}', '`pattern` is not a valid pattern'],
    [String.raw`{replace: {pattern: a, with: '\1'}}`, 'names the group 1, which the pattern does not have'],
    [String.raw`{replace: {pattern: '(?P<name>a)', with: '\g<nme>'}}`, 'did you mean "name"?'],
    [String.raw`{replace: {pattern: a, with: 'C:\dir'}}`, String.raw`holds \d, which means nothing`],
  ])('%s is explained once', async (item, message) => {
    const suite = `test_cases:\n- name: a\n  command: a\n  expected:\n    compare_files:\n    - {actual: a, baseline: b, transform: [${item}]}\n`;
    const problems = await faults(suite);
    expect(problems).toEqual([expect.stringContaining(message)]);
    expect(problems[0]).toContain('cases.yaml:6:');
  });
});
