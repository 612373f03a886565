import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { runWindowsCases, windowsTest } from '../support/windows.ts';

windowsTest('an isolated case has its own profile, and its folder comes back', async () => {
  const { folder, statuses, all } = await runWindowsCases(
    String.raw`
test_cases:
  - name: a
    isolate: true
    create:
      sub\own.cjs: |
        const env = process.env, os = require('os'), fs = require('fs');
        const root = require('path').dirname(process.cwd());
        const paths = [os.homedir(), os.tmpdir(), env.APPDATA, env.LOCALAPPDATA, env.HOMEDRIVE + env.HOMEPATH];
        console.log(paths.filter((path) => path.startsWith(root) && fs.existsSync(path)).length, env.GIT_DIR);
    command: node sub/own.cjs
    expected: { return_code: 0, stdout: { equals: 5 undefined } }
`,
    { args: ['--keep'], env: { Git_Dir: 'elsewhere' } },
  );
  expect(statuses, all).toEqual({ a: 'passed' });
  expect(existsSync(join(folder, '.cli-test/cases/a/attempt-1/output/sub/own.cjs'))).toBe(true);
});
