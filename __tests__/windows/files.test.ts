// What differs about files and folders on Windows.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { readCases, repository } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { windowsCli, windowsNode, windowsPath, windowsTest } from '../support/windows.ts';

const CLI = JSON.stringify(windowsPath(join(repository, 'dist/cli.js')));

windowsTest('a run starts while a process holds folders of the last, and does not see their files', async () => {
  const folder = sandbox({
    'cases.yaml': `
setup:
  steps: [{ command: echo ready }]
test_cases:
  - { name: beam, command: echo hello, expected: { files: [{ path: "{output_dir}/old.txt", contains: old }] } }
`,
    '.cli-test/.cli-test-output': '',
    '.cli-test/cases/beam/attempt-1/output/old.txt': 'old',
    '.cli-test/cases/other/attempt-1/stdout.log': '',
    '.cli-test/setup/cases.yaml/output/old.txt': 'old',
    'leftover.cjs': `
      const workspace = process.cwd();
      const EXCLUSIVE = 0x10000000;
      require('fs').openSync('.cli-test/cases/beam/attempt-1/output/old.txt', EXCLUSIVE);
      process.chdir('.cli-test/setup/cases.yaml/output');
      const run = require('child_process').spawnSync('node', [${CLI}, 'run', 'cases.yaml'], { cwd: workspace });
      console.log(run.stdout + run.stderr);`,
  });
  const { all } = await windowsNode(folder, ['leftover.cjs']);
  const { cases, results } = readCases(folder);
  expect(cases.beam, all).toMatchObject({ status: 'failed', folder: 'cases/beam-2' });
  expect(results.warnings.map(({ message }) => /could not remove (\S+)/.exec(message)?.[1]).sort()).toEqual([
    '.cli-test/cases/beam',
    '.cli-test/setup/cases.yaml',
  ]);
  expect(existsSync(join(folder, '.cli-test/cases/other'))).toBe(false);
});

windowsTest('the history and a report are replaced once a scanner lets go of them', async () => {
  const folder = sandbox({
    'cases.yaml': 'test_cases: [{ name: beam, command: echo hello, expected: { return_code: 0 } }]',
    'reports/junit.xml': 'old',
    // It lets go only after the new file has been waiting beside the old one.
    'scanner.cjs': `
      const fs = require('fs');
      const { execFile, execFileSync } = require('child_process');
      const run = [${CLI}, 'run', 'cases.yaml', '--history-dir', 'history'];
      execFileSync('node', run);
      for (const folder of ['history', 'reports']) {
        const held = fs.readdirSync(folder).map((name) => fs.openSync(folder + '/' + name));
        let seen = 0;
        setInterval(() => {
          if (fs.readdirSync(folder).some((name) => name.endsWith('.tmp')) && ++seen === 10) {
            for (const file of held) fs.closeSync(file);
            console.log('let go of', folder);
          }
        }, 30).unref();
      }
      execFile('node', [...run, '--junit-xml', 'reports/junit.xml'], (error, out, err) => console.log(out + err));`,
  });
  const { all } = await windowsNode(folder, ['scanner.cjs']);
  expect(all).toContain('let go of history');
  expect(all).toContain('let go of reports');
  expect(readCases(folder).results.warnings).toEqual([]);
  expect(readFileSync(join(folder, 'reports/junit.xml'), 'utf8')).toContain('<testcase ');
});

windowsTest('compare-files starts when it is installed under a name that no code page holds', async () => {
  const folder = sandbox({
    'cases.yaml': `
test_cases:
  - { name: same, command: compare-files a.txt a.txt, expected: { return_code: 0 } }
  - { name: different, command: compare-files a.txt b.txt, expected: { output_contains: [plums] } }
`,
    'a.txt': 'pears\n',
    'b.txt': 'plums\n',
    '张三 é/package.json': '{ "type": "module" }',
  });
  cpSync(join(repository, 'dist'), join(folder, '张三 é/dist'), { recursive: true });
  const { all } = await windowsNode(folder, [String.raw`张三 é\dist\cli.js`, 'run', 'cases.yaml']);
  expect(readCases(folder).statuses, all).toEqual({ same: 'passed', different: 'passed' });
});

windowsTest('add writes a case that runs, for a program with a space in its path', async () => {
  const folder = sandbox({ 'my tools/.keep': '' });
  await windowsNode(folder, ['-e', "fs.copyFileSync(process.execPath, 'my tools/solver.exe')"]);
  const added = await windowsCli(folder, [
    'add',
    'x',
    '--file',
    'cases.yaml',
    '--',
    String.raw`my tools\solver.exe`,
    '-p',
    '6 * 7',
  ]);
  expect(added.exitCode, added.all).toBe(0);
  expect(readFileSync(join(folder, 'cases.yaml'), 'utf8')).toContain('42');
  const { all } = await windowsCli(folder, ['run', 'cases.yaml']);
  expect(readCases(folder).statuses, all).toEqual({ x: 'passed' });
});
