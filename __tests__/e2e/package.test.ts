import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { blocksOf } from '../docs/pages.ts';
import { repository } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const scratch = mkdtempSync(join(tmpdir(), 'cli-test-package-'));
const source = join(scratch, 'source');
const env = {
  npm_config_cache: join(scratch, 'cache'),
  npm_config_offline: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
  GITHUB_ACTIONS: undefined,
};

beforeAll(async () => {
  const { stdout } = await execa('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: repository,
  });
  for (const path of stdout.split('\0').filter((path) => path && existsSync(join(repository, path))))
    cpSync(join(repository, path), join(source, path));
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false', 'core.compression=0'];
  const git = (...args) => execa('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd: source });
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'The working tree');
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const ORIGINS = {
  'npm pack': async () =>
    join(scratch, (await execa('npm', ['pack', '--silent', source], { cwd: scratch, env })).stdout),
  'a git URL': async () => `git+${pathToFileURL(source)}`,
};

const CASES = `test_cases:
  - { name: compares, tags: h5, command: compare-files golden/result.h5 result.h5 }
  - name: checks
    depends_on: compares
    description: on a worker
    command: node --version
    expected: { compare_files: { actual: result.h5, baseline: golden/result.h5 } }
`;

const PROGRAM = `
import * as library from 'cli-test-action';
import { compareFiles, InputError, loadSuite, type RunEvent, runSuite } from 'cli-test-action';

const refusal = (work: Promise<unknown>) => work.then(() => 'none', (error: unknown) => error instanceof InputError ? error.problems : String(error));
const events: RunEvent['type'][] = [];
const stop = new AbortController();
const { cases } = await loadSuite({ cases: ['tests/*.yaml'] });
const results = await runSuite({
  cases: ['slow.yaml'],
  signal: stop.signal,
  onEvent(event) {
    events.push(event.type);
    if (event.type === 'case-started' && event.id === 'hangs') stop.abort();
  },
});
console.log(JSON.stringify({
  exports: Object.keys(library),
  cases,
  events,
  statuses: results.details.map(({ status }) => status),
  differences: (await compareFiles('a.csv', 'b.csv', { rtol: 0.1 })).difference_count,
  badFile: await refusal(loadSuite({ cases: ['bad.yaml'] })),
  // @ts-expect-error
  badOption: await refusal(runSuite({ cases: ['slow.yaml'], worker: 2 })),
  // @ts-expect-error
  badTolerance: await refusal(compareFiles('a.csv', 'b.csv', { rtol: 'tight' })),
  missing: await refusal(compareFiles('a.csv', 'gone.csv')),
  aborted: await refusal(compareFiles('a.csv', 'b.csv', { signal: AbortSignal.abort('enough') })),
}));`;

// Says so if the library listens for a signal, or ends the process.
const WATCH = `process.on('newListener', (name) => /^SIG/.test(name) && console.error(name));
process.once('beforeExit', () => console.error('ended by itself'));`;

const [example, plugin] = blocksOf('docs/6-extending/library.md', 'ts');
const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [], skipLibCheck: false };

const PROJECT = {
  'package.json': '{"type": "module"}',
  'tsconfig.json': JSON.stringify({ compilerOptions, files: ['program.ts', 'example.ts', 'plugin.ts'] }),
  'no-dom.json': JSON.stringify({ compilerOptions: { ...compilerOptions, lib: ['es2022'] }, files: ['plugin.ts'] }),
  'program.ts': PROGRAM,
  'example.ts': example.text,
  'plugin.ts': plugin.text,
  'watch.cjs': WATCH,
  'tests/cases.yaml': CASES,
  'bad.yaml': 'test_cases:\n  - { name: a, command: b, timout: 1 }',
  'slow.yaml': `setup: { plugins: ./plugin.js }
test_cases:
  - { name: loud, command: node -p "'A'", expected: { shouts: true } }
  - { name: quiet, command: node -p "'a'", expected: { shouts: true } }
  - { name: hangs, command: node, args: [-e, "setTimeout(String, 600000)"] }`,
  'a.csv': '1,2\n',
  'b.csv': '1.01,3\n',
};

test.for(Object.keys(ORIGINS))('installed from %s, the commands and the library work', async (origin) => {
  const cwd = sandbox(PROJECT);
  mkdirSync(join(cwd, 'golden'));
  for (const name of ['golden/result.h5', 'result.h5'])
    cpSync(join(repository, 'fixtures/demo/golden/rod.h5'), join(cwd, name));
  const run = (program, ...args) => execa(program, args, { cwd, env });
  const bin = (name, ...args) => run(join(cwd, 'node_modules/.bin', name), ...args);
  await run('npm', 'install', await ORIGINS[origin]());
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['cli-test-action']);
  expect(readdirSync(join(cwd, 'node_modules/cli-test-action/dist'))).toEqual(
    expect.arrayContaining(['case-file.schema.json', 'licenses.txt', 'libH5Zzstd.so']),
  );

  if (process.features.require_module) {
    const required = await run(process.execPath, '-p', "Object.keys(require('cli-test-action')).join()");
    expect(required.stdout).toBe('InputError,compareFiles,loadSuite,runSuite');
  }

  await bin('cli-test', 'run', 'tests/cases.yaml');
  const compared = await bin('compare-files', 'golden/result.h5', 'result.h5', '--output-format', 'json');
  expect(JSON.parse(compared.stdout)).toMatchObject({ type: 'h5', identical: true });
  await expect(bin('compare-files', 'a.csv', 'b.csv')).rejects.toMatchObject({ exitCode: 1 });

  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  for (const project of ['tsconfig.json', 'no-dom.json']) await run(process.execPath, tsc, '-p', project);
  expect((await run(process.execPath, 'example.js')).stdout).toBe(
    '2 cases\npassed compares\npassed checks\nsuccess\nthe same',
  );

  const { stdout, stderr } = await run(process.execPath, '--require', './watch.cjs', 'program.js');
  expect(stderr).toBe('ended by itself');
  const saying = (text) => [expect.objectContaining({ message: expect.stringContaining(text) })];
  expect(JSON.parse(stdout)).toEqual({
    exports: ['InputError', 'compareFiles', 'loadSuite', 'runSuite'],
    cases: [
      { id: 'compares', name: 'compares', tags: ['h5'], file: 'tests/cases.yaml', line: 2 },
      { id: 'checks', name: 'checks', description: 'on a worker', tags: [], file: 'tests/cases.yaml', line: 3 },
    ],
    events: ['run-started', ...Array(3).fill(['case-started', 'case-finished']).flat(), 'run-finished'],
    statuses: ['passed', 'failed', 'cancelled'],
    differences: 1,
    badFile: [{ file: 'bad.yaml', line: 2, message: expect.stringContaining('`timeout`') }],
    badOption: saying('workers'),
    badTolerance: saying('rtol must be a number'),
    missing: saying('gone.csv'),
    aborted: 'enough',
  });
});

test('the lock file names no host', () => {
  expect(readFileSync(join(repository, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
