// Runs the manual's workflows. Our steps go through the local runner; version 3 of GitHub's two artifact actions,
// which only copy files, is played here.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { runAction } from '../support/action.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';
import { blocksOf, parseYaml } from './pages.ts';

const recipe = (page, mark) => blocksOf(page, 'yaml').find(({ text }) => text.includes(mark)).text;
const expand = (value, context) =>
  JSON.parse(JSON.stringify(value).replace(/\$\{\{ (\S+) \}\}/g, (_, name) => context[name] ?? name));

const suite = (word) => ({
  'tests/cases.yaml': `test_cases:
  - { name: steady, matrix: { n: [1, 2, 3, 4, 5] }, command: git --version }
  - { name: shaky, command: git ${word} }`,
});

/** As the real one does, it passes over hidden and absent paths, and drops the folder that the paths share. */
function upload(cwd, store, { name, path }) {
  const found = path.split('\n').filter((each) => /^[^.]/.test(each) && existsSync(join(cwd, each)));
  for (const each of found)
    cpSync(join(cwd, each), join(store, name, relative(path.split('/')[0], each)), { recursive: true });
}

/** Gives the result of the job's step that uses this action. */
async function runJob(steps, repository, store) {
  const cwd = sandbox(steps[0].uses.includes('checkout') ? repository : {});
  const env = { GITHUB_SERVER_URL: 'http://localhost' };
  let ours = null;
  for (const { uses, with: inputs, if: condition } of steps) {
    if (ours?.exitCode && condition !== 'always()') continue;
    if (uses.includes('/cli-test-action@')) ours = await runAction({ cwd, env, inputs });
    else if (uses === 'actions/upload-artifact@v3') upload(cwd, store, inputs);
    else if (uses === 'actions/download-artifact@v3') cpSync(store, join(cwd, inputs.path), { recursive: true });
    else expect(uses).toContain('actions/checkout@');
  }
  return ours;
}

test('the recipe for other servers keeps the zips and the report', async () => {
  const store = sandbox();
  const steps = parseYaml(recipe('docs/5-running/action.md', 'upload-artifact@v3'));
  expect(await runJob(steps, suite('nonsense'), store)).toMatchObject({ exitCode: 1, warnings: [] });
  expect(readdirSync(join(store, 'cli-test'))).toEqual(['archives', 'report.html']);
  expect(unzip(join(store, 'cli-test/archives/shaky.zip'))).toHaveProperty(['stderr.log']);
});

test('the recipe for shards on other servers gives the true verdict', { timeout: 120_000 }, async () => {
  const { jobs } = parseYaml(recipe('docs/5-running/shards.md', 'upload-artifact@v3'));
  const store = sandbox();
  const leg = (shard, word) => runJob(expand(jobs.test.steps, { 'matrix.shard': shard }), suite(word), store);
  const merge = () => runJob(jobs.merge.steps, {}, store);
  const { shard: shards } = jobs.test.strategy.matrix;

  const legs = await Promise.all(shards.map((shard) => leg(shard, 'nonsense')));
  const red = await merge();
  expect(red).toMatchObject({ exitCode: 1, errors: [{ title: 'FAIL shaky' }], outputs: { total: '6', failed: '1' } });
  expect(red.log).toMatch(/shards.shard-\d.archives.shaky\.zip/);

  await leg(shards[legs.findIndex(({ exitCode }) => exitCode === 1)], '--version');
  const green = await merge();
  expect(green).toMatchObject({ exitCode: 0, outputs: { passed: '6' } });
  expect([...legs, red, green].flatMap(({ warnings }) => warnings)).toEqual([]);
});

test.each([
  ['docs/5-running/history.md', 'actions/cache/save'],
  ['docs/5-running/shards.md', 'matrix.os }}-history'],
])('in %s, each system saves and restores a history of its own', (page, mark) => {
  const steps = parseYaml(recipe(page, mark));
  const cachesOn = (os) => {
    const inputsOf = (kind) => steps.find(({ uses }) => uses.includes(`cache/${kind}`)).with;
    return expand({ saved: inputsOf('save').key, sought: inputsOf('restore')['restore-keys'] }, { 'matrix.os': os });
  };
  const systems = ['ubuntu-24.04', 'ubuntu-24.04-arm', 'macos-latest'].map(cachesOn);
  for (const own of systems) expect(systems.filter(({ saved }) => saved.startsWith(own.sought))).toEqual([own]);
});
