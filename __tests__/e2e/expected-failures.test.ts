// A case with `expected_failure` can still fail the run. Then it needs its files as much as any other failure.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCases } from '../support/cli.ts';
import { unzip } from '../support/unzip.ts';

const filesInZip = ({ folder, cases }, id) => Object.keys(unzip(join(folder, '.cli-test', cases[id].archive.path)));

test('an isolated case that passes unexpectedly keeps what it wrote', async () => {
  const run = await runCases('test_cases: [{ name: a, isolate: true, expected_failure: true, run: echo 1 > result }]');
  expect(run.statuses).toEqual({ a: 'xpassed' });
  expect(filesInZip(run, 'a')).toContain('output/result');
});

test("one that fails the run keeps its artifacts and the setup's logs", async () => {
  const run = await runCases(
    `setup: { steps: [{ command: echo ready }] }
defaults: { expected_failure: true, artifacts: [server.log] }
test_cases:
  - { name: mended, command: "true" }
  - { name: unprepared, before: [{ command: "false" }], command: "false" }
  - { name: known, command: "false" }`,
    { files: { 'server.log': 'why' } },
  );
  expect(run.statuses).toEqual({ mended: 'xpassed', unprepared: 'error', known: 'xfailed' });
  for (const id of ['mended', 'unprepared'])
    expect(filesInZip(run, id)).toEqual(expect.arrayContaining(['artifacts/server.log', 'shared.setup-1.stdout.log']));
  expect(run.cases.known.folder).toBeUndefined();
});
