// The action among a job's other steps, variables and secrets.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { runAction } from '../support/action.ts';
import { repository } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const suite = (...cases) => `test_cases:\n${cases.map((item) => `  - ${JSON.stringify(item)}\n`).join('')}`;
const failing = (name) => ({ name, command: 'git --version', expected: { return_code: 1 } });
const printing = (code) => ({ command: 'node', args: ['-p', code] });
const quiet = { 'upload-artifacts': false };

test("commands get the job's own variables, and none of ours or the runner's", async () => {
  const names = 'Object.keys(process.env).filter((name) => /^(INPUT|STATE|GITHUB_ART)/.test(name)).sort().join()';
  const expected = { return_code: 0, output_matches: '^INPUT_FILE,STATE_DIR$' };
  const cwd = sandbox({ 'a.yaml': suite({ name: 'a', ...printing(names), expected }) });
  const env = { INPUT_FILE: 'mesh.inp', STATE_DIR: 'state' };
  const step = await runAction({ cwd, env, inputs: { cases: 'a.yaml', ...quiet } });
  expect(step).toMatchObject({ exitCode: 0, annotations: [], outputs: { passed: '1' } });
});

test('files are named from the root of their checkout', async () => {
  const remote = (name) => `[remote "origin"]\n\turl = http://github.localhost/${name}\n`;
  const cwd = sandbox({
    'app/.git/config': remote('local/repository'),
    'app/tests/a.yaml': suite(failing('a')),
    'app/tests/module/.git': 'gitdir: ../../.git/modules/module',
    'app/tests/module/b.yaml': suite(failing('b')),
    'archive/.github/workflows/test.yml': '',
    'archive/c.yaml': suite(failing('c')),
    'other/.git/config': remote('local/repository-tools'),
    'other/inner/.git/config': remote('Local/Repository.git'),
    'other/inner/d.yaml': suite(failing('d')),
    'plain/e.yaml': suite(failing('e')),
  });
  const wanted = ['tests/a.yaml', 'tests/module/b.yaml', 'c.yaml', 'd.yaml', 'plain/e.yaml'];
  const cases = ['app/tests/a.yaml', 'app/tests/module/b.yaml', 'archive/c.yaml', 'other/inner/d.yaml', 'plain/e.yaml'];
  const step = await runAction({ cwd, inputs: { cases: cases.join('\n'), 'junit-locations': true, ...quiet } });
  const located = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/ file="([^"]*)" line="2"/g)].map(([, file]) => file);
  expect(step.errors.map(({ file }) => file)).toEqual(wanted);
  expect(located(step.outputs['junit-xml'])).toEqual(wanted);

  const options = { cwd: join(cwd, 'app'), env: { GITHUB_WORKSPACE: cwd }, reject: false };
  for (const [output, ...args] of [
    ['one', 'run', 'tests/a.yaml', '--shard', '1/1'],
    ['all', 'merge', 'one'],
  ]) {
    const flags = ['--annotations', 'github', '--junit-locations', '--output-dir', output];
    const { stdout } = await execa('node', [join(repository, 'dist/cli.js'), ...args, ...flags], options);
    expect(stdout).toContain('file=tests/a.yaml,line=2::');
    expect(located(join(cwd, 'app', output, 'junit.xml'))).toEqual(['tests/a.yaml']);
  }
});

test('the runner can mask its secrets in the summary, whatever they hold', async () => {
  const middles = [
    "'<",
    '"&',
    '\\>',
    `<>&"'\\`,
    '\t',
    '\x01',
    '\x7f',
    '\n',
    '\r\n',
    '```',
    'é😀',
    '%0A',
    '&amp;',
    '\u00a0',
    '\u200b',
  ];
  // Each line of a secret is a secret too, so no two may share one.
  const secrets = middles.map((middle, index) => `hush${index}a${middle}hush${index}z`);
  const cases = secrets.flatMap((secret, index) => {
    const env = { SECRET: secret };
    return [
      { name: `typed ${index}`, env, ...printing('process.env.SECRET'), expected: { output: { equals: 'x' } } },
      { name: `json ${index}`, env, ...printing('JSON.stringify(process.env.SECRET)'), expected: { return_code: 1 } },
    ];
  });
  const cwd = sandbox({ 'a.json': JSON.stringify({ test_cases: [...cases, failing('named a<b&"c>d\'e')] }) });
  const step = await runAction({ cwd, secrets: [...secrets, 'a<b&"c>d\'e'], inputs: { cases: 'a.json', ...quiet } });
  expect(step.outputs.failed, step.errors[0]?.message).toBe(String(cases.length + 1));
  expect(step.summary).toContain('<code>named ***</code>');
  expect(step.summary.match(/.*hush.*/g)).toBeNull();
});
