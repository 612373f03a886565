import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runAction } from '../support/action.ts';
import { cli, runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const table = (stress, heat = 1) => `stress,heat\n${stress},${heat}\n`;
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** Each deck holds the result that the program gives, or how it fails. */
const DECKS = {
  ...Object.fromEntries(upTo(12).map((n) => [`noisy${n}`, table(1 + (1 + n / 10) * 1e-3 - 1e-5)])),
  hot: table(1, 3),
  warm: table(1.0015, 1.5),
  long: `${table(1)}2,2\n`,
  ...Object.fromEntries(upTo(5).map((n) => [`crash${n}`, 'crash'])),
  ...Object.fromEntries(upTo(4).map((n) => [`silent${n}`, 'silent'])),
  right: table(1),
};

const SUITE = {
  ...Object.fromEntries(Object.entries(DECKS).map(([name, text]) => [`decks/${name}.inp`, text])),
  'golden.csv': table(1),
  'cases.yaml': `test_cases:
  - name: deck
    matrix: { deck: { files: "decks/*.inp" } }
    run: |
      case $(cat "$deck") in crash) kill -SEGV $$;; silent) exit;; esac
      cp "$deck" "$output_dir/$deck_stem.csv"
    expected:
      return_code: 0
      compare_files: { actual: "{output_dir}/{deck.stem}.csv", baseline: golden.csv, rtol: 1e-3, atol: 0 }`,
};

const overviewIn = (log) => /^\d+ failures? with.*?(?=\n\n)/ms.exec(log)?.[0];
const inFull = (log) => [...log.matchAll(/^(?:FAIL|CRASHED) (.+) \(cases\.yaml:\d+\)$/gm)].map(([, id]) => id);

describe.skipIf(process.platform === 'win32')('many failures', () => {
  test('the log groups them by cause, ranks the numbers, and gives a few of each in full', async () => {
    const cwd = sandbox(SUITE);
    const { stdout, exitCode } = await cli(cwd, ['run', 'cases.yaml', '-p']);
    expect(exitCode).toBe(1);
    expect(overviewIn(stdout)).toBe(`24 failures with 5 causes
   5  CRASHED the command was killed by SIGSEGV, expected exit code 0
        deck~crash1, deck~crash2, deck~crash3 and 2 more
   4  *.csv was not written
        deck~silent1, deck~silent2, deck~silent3 and 1 more
   1  long.csv differs from its baseline: row count
        deck~long
   2  numbers differ in column "heat" of *.csv
        330 to 670 times the tolerance
        deck~hot, deck~warm
  12  numbers differ in column "stress" of *.csv
        1.1 to 2.2 times the tolerance
        deck~noisy12, deck~noisy11, deck~noisy10 and 9 more`);
    expect(inFull(stdout).join(' ').replaceAll('deck~', '')).toBe(
      'crash1 crash2 crash3 silent1 silent2 silent3 long hot warm noisy12 noisy11 noisy10',
    );
    expect(stdout).toContain(
      '9 more with the same cause:\n  FAIL deck~noisy9 (cases.yaml:9): numbers differ in column "stress" of noisy9.csv (1.9 times the tolerance)\n',
    );
    expect(inFull((await cli(cwd, ['run', 'cases.yaml', '-p', '-v'])).stdout)).toHaveLength(24);
  });

  test('the annotations and the zips go to different causes first, and the summary opens with them', async () => {
    const { errors, summary, outputs } = await runAction({
      cwd: sandbox(SUITE),
      inputs: { cases: 'cases.yaml', 'max-archives': 5 },
    });
    expect(errors.map(({ title }) => title.split('~')[1]).join(' ')).toBe(
      'crash1 silent1 long hot noisy12 crash2 silent2 warm noisy11 crash3',
    );
    expect(
      JSON.parse(outputs.artifacts)
        .map((zip) => zip.case.split('~')[1])
        .sort()
        .join(' '),
    ).toBe('crash1 hot long noisy12 silent1');
    expect(errors[4].message).toContain('12 cases fail with this cause');
    expect([...summary.matchAll(/<h3>(.*?)</g)].map(([, title]) => title).slice(0, 2)).toEqual([
      '24 failures with 5 causes',
      'Failures',
    ]);
    expect(summary).toContain('<code>numbers differ in column &quot;heat&quot; of *.csv</code><br>330 to 670 times');
  });

  test('small errors in one file do not hide that another is missing', async () => {
    const { stdout } = await runCases(
      `test_cases:
  - name: a
    matrix: { n: [1, 2] }
    command: "true"
    create: { out.csv: "stress,heat\\n1.002,1\\n" }
    expected:
      compare_files:
        - { actual: "{output_dir}/out.csv", baseline: golden.csv, rtol: 1e-3 }
        - { actual: "{output_dir}/other.csv", baseline: golden.csv }`,
      { files: { 'golden.csv': table(1) } },
    );
    expect(overviewIn(stdout)).toContain('2  other.csv was not written');
  });

  test('many causes of one shape are one group, and exit codes stay apart', async () => {
    const { stdout } = await runCases(`test_cases:
  - { name: says, matrix: { n: [${upTo(8)}] }, command: "true", expected: { stdout: { contains: "word {n}" } } }
  - { name: same, matrix: { n: [1, 2] }, command: "true", expected: { stdout: { contains: "v1.txt in 2 s" } } }
  - { name: exits, matrix: { n: [${upTo(6)}] }, run: exit $n }
  - { name: "::error::<b>", command: "false" }`);
    const titles = overviewIn(stdout).match(/(?<=^ {2,3})\d.*/gm);
    expect(titles.slice(0, 2)).toEqual([
      '8  stdout does not contain "*"',
      '2  stdout does not contain "v1.txt in 2 s"',
    ]);
    expect(titles).toHaveLength(8);
    expect(stdout).not.toMatch(/^\s*::/m);
  });

  test('a history tells new failures from old ones, and names a rising share of the tolerance', async () => {
    const cwd = sandbox({ ...SUITE, 'decks/drifts.inp': table(1.00001) });
    const run = async (...ids) => {
      const chosen = ids.flatMap((id) => ['-t', `deck~${id}`]);
      return (await cli(cwd, ['run', 'cases.yaml', '--history-dir', 'past', '--strict', ...chosen])).stdout;
    };
    for (const stress of [1.0001, 1.0002, 1.0003, 1.0005]) {
      writeFileSync(join(cwd, 'decks/drifts.inp'), table(stress));
      await run('crash1', 'right', 'drifts');
    }
    writeFileSync(join(cwd, 'decks/right.inp'), 'crash');
    writeFileSync(join(cwd, 'decks/drifts.inp'), table(1.0008));
    const log = await run('crash1', 'crash2', 'right', 'drifts');
    expect(overviewIn(log)).toContain('3 failures with 1 cause: 1 new, 1 failed last time too, 1 not run before');
    expect(overviewIn(log)).toContain('deck~right, deck~crash1, deck~crash2');
    expect(log).toContain('of the tolerance:\n  deck~drifts, golden.csv: 10%, 20%, 30%, 50%, now 80%');
    expect(log).toContain('1 passed, 3 failed');
  });
});
