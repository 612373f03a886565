import { expect, test } from 'vitest';
import { artifactService, runAction } from '../support/action.ts';
import { needs } from '../support/needs.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';
import { blocksOf, parseYaml } from './pages.ts';
import { follow, shows } from './walkthrough.ts';

const TUTORIAL = 'docs/1-start/tutorial.md';
const textsOf = (page, language) => blocksOf(page, language).map(({ text }) => text);

test('the tutorial leads to a failing pull request and an accepted baseline, and the README shows that failure', async () => {
  const { checked, jobs } = await follow(TUTORIAL);
  expect(checked).toEqual(textsOf(TUTORIAL, 'text'));
  expect(jobs.map(({ outputs }) => outputs.conclusion)).toEqual(['success', 'failure', 'success']);

  const { errors, summary, artifacts, log } = jobs[1];
  expect(errors).toMatchObject([{ file: 'tests/cases.yaml', line: 7 }]);
  expect(summary).toContain('The full report');
  expect(summary).toContain('download the zip');
  const zip = unzip(artifacts.find(({ name }) => name.endsWith('.zip')).path);
  expect(Object.keys(zip).join()).toContain('diff.txt');

  const casesOf = (page) => textsOf(page, 'yaml').flatMap((text) => parseYaml(text).test_cases ?? []);
  expect(casesOf('README.md')).toEqual(casesOf(TUTORIAL));
  expect(shows(`...\n${textsOf('README.md', 'text')[0]}...`, log), log).toBe(true);
});

const DECKS = '/usr/share/doc/calculix-ccx-test/examples/test';
const GUIDES = {
  'command-line-tool': needs('jq', 'jq', '--version'),
  'large-suite': needs('gzip', 'gzip', '--version'),
  server: needs('redis-server', 'redis-server', '--version'),
  solver: needs('calculix-ccx and calculix-ccx-test', 'sh', '-c', `command -v ccx && test -d ${DECKS}`),
};

for (const [name, withPrograms] of Object.entries(GUIDES)) {
  withPrograms(`the guide ${name} prints what it shows`, async () => {
    const page = `docs/2-guides/${name}.md`;
    const { checked } = await follow(page);
    expect(checked).not.toEqual([]);
    expect(checked).toEqual(textsOf(page, 'text'));
  });
}

GUIDES['large-suite']('the workflow of the large suite runs every case once, and notices a missing shard', async () => {
  const [cases, workflow] = textsOf('docs/2-guides/large-suite.md', 'yaml');
  const { jobs } = parseYaml(workflow);
  const service = await artifactService();
  const runShard = (number) => {
    const inputs = jobs.test.steps.at(-1).with;
    const shard = inputs.shard.replace(/\$\{\{ matrix.shard \}\}/, number);
    return runAction({ cwd: sandbox({ 'tests/gzip.yaml': cases }), service, inputs: { ...inputs, shard } });
  };
  const merge = () => runAction({ cwd: sandbox(), service, inputs: jobs.merge.steps.at(-1).with });

  const [first, ...others] = jobs.test.strategy.matrix.shard;
  await Promise.all(others.map(runShard));
  expect(await merge()).toMatchObject({ exitCode: 1 });
  await runShard(first);
  expect(await merge()).toMatchObject({ exitCode: 0, outputs: { total: '20', passed: '20' } });
});

test('output that differs from the page would be found', () => {
  const output = 'PASS a (0.1 s)\nPASS b (2 s)\n2 passed';
  const pages = [
    'PASS a (9 s)\n...\n2 passed',
    '...\n1 passed',
    'PASS a (0.1 s)\n2 passed',
    'PASS a (0.1 s)',
    '...\nPASS\n...',
  ];
  expect(pages.map((shown) => shows(shown, output))).toEqual([true, false, false, false, false]);
});
