// One pass over the product's main features.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { readCases, repository } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';
import { runWindowsCases, windowsCli, windowsNode, windowsPath, windowsTest } from '../support/windows.ts';

windowsTest('commands, scripts, timeouts and a server', async () => {
  const { statuses, exitCode, all, folder } = await runWindowsCases(
    `
test_cases:
  - name: command
    command: node -p "process.platform + fs.readFileSync(0)"
    stdin: " é温"
    expected: { return_code: 0, stdout: { equals: win32 é温 } }
  - name: "fails: con?"
    shell: node
    run: require('fs').writeFileSync(process.env.output_dir + '/é温.txt', 'kept'); process.exit(3)
    expected: { return_code: 0 }
  - name: script
    variables: { mesh: fine }
    shell: cmd
    run: echo %mesh%
    expected: { return_code: 0, stdout: { equals: fine } }
  - name: timeout
    command: node -e setTimeout(()=>0,60000)
    timeout: 1
    expected: { return_code: 0 }
  - name: terminal
    command: node -v
    terminal: true
    expected_failure: true
  - name: server
    steps:
      - id: web
        background: true
        command: node -e "http.createServer((_, out) => out.end('hello')).listen({port}, '127.0.0.1')"
        wait_for: { http: "http://127.0.0.1:{port}/" }
      - command: node -e "http.get('http://127.0.0.1:{port}/', (answer) => answer.pipe(process.stdout))"
        expected: { return_code: 0, stdout: { equals: hello } }
      - stop: web
`,
    { args: ['-j', '2'] },
  );
  expect(statuses, all).toEqual({
    command: 'passed',
    terminal: 'error',
    'fails: con?': 'failed',
    script: 'passed',
    timeout: 'timeout',
    server: 'passed',
  });
  expect(exitCode).toBe(1);
  expect(unzip(join(folder, '.cli-test/archives/fails-con.zip'))['output/é温.txt'].text).toBe('kept');
});

windowsTest('a matrix of files, with gzip and folder baselines, is accepted from its zips', async () => {
  const folder = sandbox({
    'cases.yaml': String.raw`
test_cases:
  - name: deck
    matrix: { deck: { files: 'decks\*.inp' } }
    command: node solve.cjs {deck} {output_dir}
    expected:
      return_code: 0
      stdout: { equals: solved }
      compare_files:
        - { actual: '{output_dir}\fields\deep\u.csv', baseline: 'golden\{deck.stem}.csv.gz' }
        - { actual: '{output_dir}\fields', baseline: 'golden\{deck.stem}' }
  - name: text
    command: node -p process.cwd()
    expected: { return_code: 0, stdout: { equals: old } }
`.replaceAll('\n', '\r\n'),
    'solve.cjs': `
      const [deck, out] = process.argv.slice(2);
      require('fs').cpSync(deck, out + '/fields/deep/u.csv');
      console.log('solved');`,
    'decks/same.inp': 'u\n1\n',
    'decks/new one.inp': 'u\n2\n',
    'golden/same.csv.gz': gzipSync('u\n1\n'),
    'golden/same/deep/u.csv': 'u\n1\n',
    'golden/new one.csv.gz': gzipSync('u\n1\n'),
    'golden/new one/deep/gone.csv': 'u\n1\n',
  });
  const read = (path) => readFileSync(join(folder, path));
  const first = await windowsCli(folder, ['run', 'cases.yaml']);
  expect(readCases(folder).statuses, first.all).toEqual({
    'deck~same': 'passed',
    'deck~new one': 'failed',
    text: 'failed',
  });
  expect(first.all).toContain('deep/gone.csv');

  const accepted = await windowsCli(folder, ['accept', String.raw`.cli-test\archives`, '--yes']);
  expect(accepted.exitCode, accepted.all).toBe(0);
  expect(String(gunzipSync(read('golden/new one.csv.gz')))).toBe('u\n2\n');
  expect(String(read('golden/new one/deep/u.csv'))).toBe('u\n2\n');
  expect(String(read('cases.yaml'))).toContain('{workspace}');
  const second = await windowsCli(folder, ['run', 'cases.yaml']);
  expect(second.exitCode, second.all).toBe(0);
});

windowsTest('the action compares HDF5 files, marks the failure and uploads its zip', async () => {
  const folder = sandbox({ 'package.json': '{ "type": "module" }' });
  for (const path of ['dist', 'fixtures/demo']) cpSync(join(repository, path), join(folder, path), { recursive: true });
  const { exitCode, all } = await windowsNode(folder, [
    windowsPath(join(repository, 'dist/local-runner.js')),
    '--input',
    String.raw`workspace=fixtures\demo`,
    '--input',
    'cases=heat.yaml',
  ]);
  const workspace = join(folder, 'fixtures/demo');
  const { statuses, cases } = readCases(workspace);
  expect(statuses, all).toEqual({ 'heat agrees at half the time step': 'passed', 'heat with a warmer end': 'failed' });
  expect(exitCode).toBe(1);
  expect(all).toMatch(/error: fixtures\/demo\/heat\.yaml:9: FAIL heat with a warmer end\n.*rod\.h5 differs/);
  expect(all).toMatch(/artifacts: \[\{"case":"heat with a warmer end"/);
  const zip = unzip(join(workspace, '.cli-test', cases['heat with a warmer end'].archive.path));
  expect(String(zip['output/rod.h5'].bytes.subarray(1, 4))).toBe('HDF');
});
