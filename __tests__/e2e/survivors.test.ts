import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { cli, readResults } from '../support/cli.ts';
import { posixTest, UNLESS_HUNG } from '../support/faults.ts';
import { sandbox } from '../support/sandbox.ts';

// What the system says of another user's processes.
const REFUSAL = `process.kill = () => { throw Object.assign(new Error('kill EPERM'), { code: 'EPERM' }); };`;

const CASES = `
test_cases:
  - name: stopped
    steps:
      - { id: s, run: 'echo $$ > a.pid; echo ready; exec sleep 120', background: true, wait_for: { output: ready } }
      - stop: s
  - name: left
    steps:
      - { id: s, run: 'echo $$ > b.pid; echo ready; exec sleep 120', background: true, wait_for: { output: ready } }
`;

posixTest('a process that cannot be ended fails its `stop`, and is named where it has none', async () => {
  const folder = sandbox({ 'cases.yaml': CASES, 'refusal.cjs': REFUSAL });
  const env = { NODE_OPTIONS: '--require ./refusal.cjs', CLI_TEST_LAUNCHER: 'execa' };
  await cli(folder, ['run', 'cases.yaml', '--workers', '2', '--strict'], { env, ...UNLESS_HUNG });
  const pids = ['a.pid', 'b.pid'].map((name) => Number(readFileSync(join(folder, name), 'utf8')));
  onTestFinished(() => {
    for (const pid of pids) process.kill(pid, 'SIGKILL');
  });
  const said = (pid) => expect.stringContaining(`"s" could not be stopped. Still running: sleep 120 (pid ${pid})`);
  expect(readResults(folder).details).toMatchObject([
    { status: 'error', message: said(pids[0]) },
    { status: 'passed', warnings: [{ message: said(pids[1]) }] },
  ]);
});
