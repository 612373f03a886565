import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CodeCache, cacheFolder } from '../../src/loader/code-cache.ts';
import { cli, readCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const [SOURCE, CODE] = [Buffer.from('the source'), Buffer.from('its code')];

function filled() {
  const folder = join(sandbox({}), 'code');
  const cache = new CodeCache(folder, 'engine', SOURCE);
  cache.write(() => CODE);
  return { folder, cache, file: join(folder, readdirSync(folder)[0]) };
}

test('code is given back for its own source only', () => {
  const { folder, cache } = filled();
  expect(cache.read()).toEqual(CODE);
  expect(new CodeCache(folder, 'engine', Buffer.from('the sourcE')).read()).toBeUndefined();
});

test('a file that is cut or changed anywhere is not used', () => {
  const { cache, file } = filled();
  const whole = readFileSync(file);
  for (let at = 0; at < whole.length; at++) {
    for (const damaged of [whole.subarray(0, at), whole.with(at, 0)]) {
      writeFileSync(file, damaged);
      expect(cache.read()).toBeUndefined();
    }
  }
});

test('a folder that others can write to, or a link, is neither read nor written', () => {
  const { folder, cache, file } = filled();
  const before = readFileSync(file);
  symlinkSync(folder, `${folder}-link`);
  const isRefused = (each) => {
    each.write(() => Buffer.from('other'));
    return each.read() === undefined && readFileSync(file).equals(before);
  };
  expect(isRefused(new CodeCache(`${folder}-link`, 'engine', SOURCE))).toBe(true);
  for (const path of [folder, join(folder, '..')]) {
    chmodSync(path, 0o777);
    expect(isRefused(cache)).toBe(true);
    chmodSync(path, 0o700);
  }
});

test('old files make room', () => {
  const { folder } = filled();
  for (let version = 0; version < 12; version++) new CodeCache(folder, `v${version}`, SOURCE).write(() => CODE);
  expect(readdirSync(folder)).toHaveLength(8);
});

test.each([
  [{ HOME: '/h' }, 'linux', '/h/.cache/cli-test-code'],
  [{ HOME: '/h' }, 'darwin', '/h/Library/Caches/cli-test-code'],
  [{ HOME: '/h', LOCALAPPDATA: '/l' }, 'win32', '/l/cli-test-code'],
  [{ HOME: '/h', XDG_CACHE_HOME: '/x' }, 'linux', '/x/cli-test-code'],
  [{ HOME: '/h', NODE_DISABLE_COMPILE_CACHE: '1' }, 'linux', undefined],
  [{ HOME: '.' }, 'linux', undefined],
  [{}, 'linux', undefined],
])('with %j on %s the folder is %s', (env, platform, folder) => {
  expect(cacheFolder(env, platform)).toBe(folder);
});

describe('the command line', () => {
  const CASES = `test_cases:
  - { name: good, command: compare-files cases.yaml cases.yaml, expected: { return_code: 0 } }
  - { name: bad, command: echo a, expected: { output_contains: b } }
`;

  async function run(caches) {
    const cwd = sandbox({ 'cases.yaml': CASES });
    const { exitCode, stderr } = await cli(cwd, ['run', 'cases.yaml'], { env: { XDG_CACHE_HOME: caches } });
    expect({ exitCode, stderr }).toEqual({ exitCode: 1, stderr: '' });
    expect(readCases(cwd).statuses).toEqual({ good: 'passed', bad: 'failed' });
  }

  test('writes its code once, mends it, and lets no command of a case write any', async () => {
    const caches = sandbox({});
    const folder = join(caches, 'cli-test-code');
    await run(caches);
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/^run-engine-/)]);
    const file = join(folder, readdirSync(folder)[0]);
    const { ino } = statSync(file);
    await run(caches);
    expect(statSync(file).ino).toBe(ino);
    writeFileSync(file, readFileSync(file).fill(7, 1000, 9000));
    await run(caches);
    expect(statSync(file).ino).not.toBe(ino);
  });

  test('runs where no code can be kept, and makes no folder of caches', async () => {
    const home = sandbox({ 'taken/cli-test-code': '' });
    mkdirSync(join(home, 'empty'));
    await run(join(home, 'taken'));
    await run(join(home, 'empty/.cache'));
    expect(readdirSync(join(home, 'empty'))).toEqual([]);
  });
});
