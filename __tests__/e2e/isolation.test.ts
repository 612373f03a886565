import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execaSync } from 'execa';
import { describe, expect, it } from 'vitest';
import { cli, readCases, runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { expectVerdicts, fails, passes } from '../support/verdicts.ts';

const IDENTITY = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
const read = (...parts) => readFileSync(join(...parts), 'utf8');
const rootsOf = ({ details }) =>
  details.flatMap(({ attempts }) => attempts.flatMap(({ output_dir }) => (output_dir ? dirname(output_dir) : [])));

describe('isolate', () => {
  const STORIES = `
test_cases:
  - name: lints
    create: { src/a.py: "" }
    run: if git check-ignore -q src/a.py; then echo ignored; else git init -q && git ls-files --others --exclude-standard; fi
    expected: { return_code: 0, stdout: { equals: src/a.py } }
  - name: commits
    command: git ${IDENTITY.join(' ')} commit --allow-empty -m stray
    expected: { return_code: 128, stderr: { contains: not a git repository } }
  - name: binds
    command: python3 -c "import socket, sys; socket.socket(socket.AF_UNIX).bind(sys.argv[1])" {output_dir}/${'s'.repeat(39)}
    expected: { return_code: 0 }
`;

  async function runStories(defaults, env = () => ({})) {
    const deep = 'd'.repeat(80);
    const top = sandbox({ [`${deep}/cases.yaml`]: `defaults: { ${defaults} }${STORIES}`, 't/file': '' });
    const git = (...args) => execaSync('git', [...IDENTITY, ...args], { cwd: top }).stdout;
    git('init', '-q');
    git('commit', '--allow-empty', '-m', 'first');
    await cli(join(top, deep), ['run', 'cases.yaml', '--strict'], { env: env(top) });
    return { ...readCases(join(top, deep)), history: git('log', '--format=%s') };
  }

  it('is needed by a linter, a commit and a socket', async () => {
    const { statuses, history } = await runStories('cwd: "{output_dir}"');
    expect(statuses).toEqual({ lints: 'failed', commits: 'failed', binds: 'failed' });
    expect(history).toBe('stray\nfirst');
  });

  it.each([
    [
      'a hook of git',
      (top) => ({ GIT_DIR: join(top, '.git'), GIT_WORK_TREE: top, GIT_INDEX_FILE: join(top, 'index') }),
    ],
    ['a TMPDIR in the repository', (top) => ({ TMPDIR: join(top, 't') })],
    ['a long TMPDIR', () => ({ TMPDIR: join(sandbox({ [`${'t'.repeat(90)}/file`]: '' }), 't'.repeat(90)) })],
  ])('serves all three under %s, and leaves nothing', async (_, env) => {
    const { statuses, history, results } = await runStories('isolate: true', env);
    expect(statuses).toEqual({ lints: 'passed', commits: 'passed', binds: 'passed' });
    expect(history).toBe('first');
    expect(rootsOf(results).map(existsSync)).toEqual([false, false, false]);
  });

  it("gives each case its own home and fixed settings, beneath the file's own", async () => {
    const prints = (script, text, keys = '') => [
      `${keys} run: '${script}', expected: { return_code: 0, stdout: { equals: "${text}" } }`,
      passes,
    ];
    const folders =
      '$HOME $TMPDIR $TMP $TEMP $XDG_CONFIG_HOME $XDG_CACHE_HOME $XDG_DATA_HOME $XDG_STATE_HOME $XDG_RUNTIME_DIR';
    const home = sandbox();
    await expectVerdicts(
      [
        prints('echo $PWD $CLI_TEST_OUTPUT_DIR', '{output_dir} {output_dir}'),
        prints('echo $PWD', '{workspace}', 'cwd: ., '),
        prints(`for f in ${folders}; do mkdir -p $f; touch $f/x; done; ls -A | wc -l`, '0'),
        prints('ls -A $HOME $TMPDIR | grep -c ^x || true; date -d @0 +%H%Z', '0\\n00UTC'),
        prints('echo $LANG $LC_ALL $FORCE_COLOR $NO_COLOR $TERM $OTHER', 'C.UTF-8 1 dumb kept'),
        prints(
          'echo $HOME $TZ $LANG no$NO_COLOR',
          '/h CET C no',
          'env: { HOME: /h, TZ: CET, LANG: C, NO_COLOR: null }, ',
        ),
        prints('echo no$NO_COLOR', 'no', 'env: { FORCE_COLOR: 1 }, '),
        prints('echo $HOME $TZ $PWD', `${home} Asia/Tokyo {workspace}`, 'isolate: false, '),
      ],
      {
        defaults: 'isolate: true',
        env: {
          HOME: home,
          XDG_CONFIG_HOME: home,
          XDG_RUNTIME_DIR: home,
          TZ: 'Asia/Tokyo',
          LC_ALL: 'C',
          FORCE_COLOR: '1',
          OTHER: 'kept',
        },
      },
    );
    expect(readdirSync(home)).toEqual([]);
    const { statuses } = await runCases(`
setup: { environment_variables: { TZ: CET, NO_COLOR: null, TERM: vt100 } }
test_cases:
  - { name: a, isolate: true, run: 'echo $TZ $TERM $NO_COLOR', expected: { return_code: 0, stdout: { equals: CET vt100 } } }`);
    expect(statuses).toEqual({ a: 'passed' });
  });
});

describe('create', () => {
  it('writes files after `copy`, and only inside the folder', async () => {
    const [outside, inputs] = [sandbox({ file: 'safe' }), join(sandbox({ 'in/a.txt': 'copied' }), 'in')];
    symlinkSync(outside, join(inputs, 'folder'));
    symlinkSync(join(outside, 'file'), join(inputs, 'file'));
    symlinkSync(join(outside, 'new'), join(inputs, 'dangling'));
    const refuses = (path, pattern) => [`create: { "${path}": x }, command: "true"`, fails('error', pattern)];
    await expectVerdicts(
      [
        [
          `create: { in/a.txt: "{word} ", "a/b/{word}": 010, _c: " null", run: " {word}", empty: }, command: cat in/a.txt a/b/hi _c run empty, cwd: "{output_dir}", expected: { stdout: { equals: hi 010 null hi } }`,
          passes,
        ],
        refuses('in/folder/x', 'in/folder is a link'),
        refuses('in/file', 'in/file is a link'),
        refuses('in/dangling', 'in/dangling is a link'),
        refuses('{up}/x', 'has `..` in it'),
        refuses('{far}/x', 'is an absolute path'),
        refuses('in', 'in is a folder already'),
        refuses('in/a.txt/x', 'in/a.txt is a file already'),
      ],
      { defaults: `copy: ${inputs}, variables: { word: hi, up: .., far: ${outside} }, expected: { return_code: 0 }` },
    );
    expect([readdirSync(outside), read(outside, 'file')]).toEqual([['file'], 'safe']);
  });

  it('refuses a way out before the run, on its line', async () => {
    const paths = ['../x', 'a\\..\\..\\x', '/x', 'C:x', '{output_dir}/x', 'a/'];
    const { exitCode, stderr } = await runCases(
      `test_cases:\n  - name: a\n    command: "true"\n    create:\n${paths.map((path) => `      '${path}': x\n`).join('')}`,
    );
    expect(exitCode).toBe(2);
    for (const [index, path] of paths.entries()) expect(stderr).toContain(`cases.yaml:${index + 5}: \`${path}\``);
  });
});
