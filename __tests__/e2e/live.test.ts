import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runAction } from '../support/action.ts';
import { cli, runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

test.each(['', 'execa'])('prints while the command runs, masked and named (launcher "%s")', async (launcher) => {
  const folder = sandbox({
    'cases.yaml': String.raw`
setup: { steps: [{ run: echo ready }] }
teardown: { steps: [{ run: printf gone }] }
test_cases:
  - name: waits
    timeout: 20
    run: printf 'first\nkey hunt'; until [ -e go ]; do sleep 0.02; done; echo er22
  - name: latin
    steps:
      - { run: printf 'caf\351', encoding: cp1252 }
      - { run: echo later >&2 }
`,
  });
  const args = ['run', 'cases.yaml', '--live', '-j', '2', '--mask', 'hunter22', '--output-format', 'json'];
  const running = cli(folder, args, { env: { CLI_TEST_LAUNCHER: launcher } });
  running.stderr.on('data', (data) => String(data).includes('waits | first') && writeFileSync(join(folder, 'go'), ''));
  const { stdout, stderr } = await running;
  expect(JSON.parse(stdout).passed, stderr).toBe(2);
  const linesOf = (name) => stderr.split('\n').filter((line) => line.startsWith(`${name} | `));
  expect(linesOf('waits')).toEqual(['waits | first', 'waits | key ***']);
  expect(linesOf('latin')).toEqual(['latin | café', 'latin | later']);
  expect(linesOf('(setup)')).toEqual(['(setup) | ready', '(setup) | gone']);
  expect(stderr.indexOf('latin | later')).toBeLessThan(stderr.indexOf('PASS latin'));
});

test('a flood is cut, and still stopped at the output limit', async () => {
  const { stdout, cases } = await runCases('test_cases: [{ name: flood, command: "yes 0123456789" }]', {
    args: ['--live', '--max-output-mb', '20'],
  });
  expect(cases.flood.message).toContain('output limit');
  expect(stdout).toMatch(/^ {2}\| \[.* omitted\]$/m);
});

test('the action obeys nothing in live output, and shows none unless asked', async () => {
  const cwd = sandbox({
    'cases.yaml': String.raw`
test_cases:
  - name: "::error::name"
    run: |
      printf '::error::a\nb\r::error::c\nd ##[error]e\n'
  - { name: other, run: echo hello }
`,
  });
  const live = await runAction({ cwd, inputs: { cases: 'cases.yaml', live: true } });
  expect(live.log).toContain('name | ::error::c');
  expect(live.log).toContain('other | hello');
  expect(live.errors).toEqual([]);
  expect((await runAction({ cwd, inputs: { cases: 'cases.yaml' } })).log).not.toContain('hello');
});
