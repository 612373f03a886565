import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, readResults, repository } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

async function runExample(edit = (program) => program) {
  const folder = sandbox();
  cpSync(join(repository, 'fixtures/examples/plugin'), folder, { recursive: true });
  writeFileSync(join(folder, 'notify.mjs'), edit(readFileSync(join(folder, 'notify.mjs'), 'utf8')));
  const { exitCode } = await cli(folder, ['run', 'cases.yaml', '-j', '4']);
  return { exitCode, details: readResults(folder).details };
}

test('the plugin example passes', async () => {
  const { exitCode, details } = await runExample();
  expect(details.map(({ status }) => status)).toEqual(['passed', 'passed']);
  expect(exitCode).toBe(0);
});

test("a program that forgets an address, yet exits 0, fails on the plugin's check", async () => {
  const { exitCode, details } = await runExample((program) =>
    program.replace('of addresses', 'of addresses.slice(0, 1)'),
  );
  expect(details.map(({ status }) => status)).toEqual(['failed', 'passed']);
  const message = 'delivered: "build passed" went to ada@example.com, not to ada@example.com, alan@example.com';
  expect(details[0].failures).toEqual([{ file: 'cases.yaml', line: 13, message }]);
  expect(exitCode).toBe(1);
});
