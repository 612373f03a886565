import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { cli, repository, runCases } from '../support/cli.ts';
import { needs } from '../support/needs.ts';
import { sandbox } from '../support/sandbox.ts';

const CASES = `test_cases:
  - { name: "bad, 100%", command: "false", tags: [x], resources: { cpu_cores: 1 } }
  - { name: later, command: "true", skip: not yet }
`;
const ERASE = '\x1b[J\r';
const onTerminal = needs('bsdutils', 'script', '-qec', 'true', '/dev/null');

function inTerminal(seconds, env = {}) {
  const cwd = sandbox({
    'c.yaml': `test_cases: [{ name: "slow\\e[2J", command: sleep ${seconds}, resources: { estimated_time: 90 } }]`,
  });
  return execa('script', ['-qec', 'exec "$NODE" "$CLI" run c.yaml', '/dev/null'], {
    cwd,
    reject: false,
    env: {
      NODE: process.execPath,
      CLI: join(repository, 'dist/cli.js'),
      TERM: 'xterm',
      NO_COLOR: '',
      FORCE_COLOR: undefined,
      ...env,
    },
  });
}

onTerminal('a terminal gets colour and a bar, which Ctrl+C clears', async () => {
  const run = inTerminal(20);
  let seen = '';
  run.stdout.on('data', (chunk) => {
    if (!seen.includes('left') && (seen + chunk).includes('left')) run.stdin.write('\x03');
    seen += chunk;
  });
  const { stdout, exitCode } = await run;
  expect(stdout).toMatch(/0\/1 done, about 1 min \d+ s left: slow/);
  expect(stdout).not.toContain('\x1b[2J');
  const afterBar = stdout.slice(stdout.lastIndexOf(ERASE) + ERASE.length);
  expect(afterBar).toContain('\x1b[31mCANCELLED');
  expect(afterBar).not.toContain('done');
  expect(exitCode).toBe(1);
});

onTerminal('a dumb terminal gets plain lines', async () => {
  const { stdout } = await inTerminal(0.3, { TERM: 'dumb' });
  expect(stdout).toContain('PASS slow');
  expect(stdout).not.toContain('\x1b');
});

test('run and merge write CSV and annotations, and leave JSON alone on stdout', async () => {
  const args = ['--csv', 'a.csv', '--annotations', 'gcc', '--output-format', 'json', '--shard', '1/1'];
  const { folder, stdout, stderr } = await runCases(CASES, { args });
  expect(JSON.parse(stdout).failed).toBe(1);
  expect(stderr).toMatch(/^cases.yaml:2: error: FAIL bad, 100%: .+$/m);
  const merged = await cli(folder, [
    'merge',
    '.cli-test',
    '--output-dir',
    'm',
    '--csv',
    'b.csv',
    '--annotations',
    'github',
  ]);
  expect(merged.stdout).toMatch(/^::error title=FAIL bad%2C 100%25,file=cases.yaml,line=2::.*%0Arerun: /m);
  const csv = readFileSync(join(folder, 'a.csv'), 'utf8');
  expect(csv).toContain('"later","skipped"');
  expect(readFileSync(join(folder, 'b.csv'), 'utf8')).toBe(csv);
});

test('list and validate describe a suite, and its faults', async () => {
  const folder = sandbox({ 'c.yaml': CASES, 'bad.yaml': 'test_cases:\n  - { name: a, command: x, timeuot: 1 }' });
  const [text, json, valid, invalid] = await Promise.all(
    [
      'list c.yaml',
      'list c.yaml --tag x --output-format json',
      'validate c.yaml --output-format json',
      'validate bad.yaml --output-format json --annotations gcc',
    ].map((line) => cli(folder, line.split(' '))),
  );
  expect(text.stdout).toBe('bad, 100% (c.yaml:2)  tags: x  cpu_cores: 1\nlater (c.yaml:3)  skip: not yet');
  expect(JSON.parse(json.stdout).cases).toMatchObject([{ line: 2, tags: ['x'], skip: null }]);
  expect(JSON.parse(valid.stdout)).toMatchObject({ valid: true, errors: [], summary: { files: 1, cases: 2 } });
  expect(JSON.parse(invalid.stdout)).toMatchObject({ valid: false, errors: [expect.stringContaining('timeout')] });
  expect(invalid).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(/^bad.yaml:2: error: .+$/) });
});

test('clean removes only what a run wrote', async () => {
  const { folder } = await runCases(CASES, {
    args: ['--history-dir', '.cli-test/history'],
    files: { 'mine/results.json': '' },
  });
  const output = join(folder, '.cli-test');
  const lock = join(output, `.lock-${process.pid}-ab`);
  expect((await cli(folder, ['clean'])).stdout).toMatch(/^Removed .*results.json.*\nLeft .*: history$/);
  expect(readdirSync(output).sort()).toEqual(['.cli-test-output', '.gitignore', 'history']);
  writeFileSync(lock, '');
  expect(await cli(folder, ['clean'])).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('Another run') });
  expect((await cli(folder, ['clean', '--output-dir', 'mine'])).exitCode).toBe(2);
  expect(readdirSync(join(folder, 'mine'))).toEqual(['results.json']);
  await cli(folder, ['run', 'cases.yaml', '--output-dir', 'other']);
  await cli(folder, ['clean', '--output-dir', 'other']);
  expect(existsSync(join(folder, 'other'))).toBe(false);
});

test('every --help has an example', async () => {
  const { stdout } = await cli(repository, ['--help']);
  const commands = [...stdout.split('Commands:')[1].matchAll(/^ {2}(?!help|cli-test)([a-z]+) /gm)].map(
    ([, name]) => name,
  );
  expect(commands).toEqual(expect.arrayContaining(['run', 'list', 'clean']));
  expect(stdout).toContain('Example:');
  for (const name of commands)
    expect((await cli(repository, [name, '--help'])).stdout).toMatch(new RegExp(`Examples?:\n +cli-test ${name}`));
});
