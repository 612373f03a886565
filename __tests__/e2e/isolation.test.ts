import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execaSync } from 'execa';
import { describe, expect, it, onTestFinished } from 'vitest';
import { makePrivateFolder } from '../../src/run/isolation/folders.ts';
import { cli, readCases, runCases } from '../support/cli.ts';
import { isAlive, whenWritten } from '../support/processes.ts';
import { sandbox } from '../support/sandbox.ts';
import { expectVerdicts, fails, passes, warns } from '../support/verdicts.ts';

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

describe('the folder of an isolated case', () => {
  const KEPT = `
defaults: { isolate: true, expected: { return_code: 0 } }
test_cases:
  - { name: passes, run: echo 1 > a.log }
  - name: fails
    run: echo 2 > a.log; mkdir -p sub; mkfifo sub/fifo; touch sub/b $HOME/rc; chmod 555 sub; ln -s a.log link; exit 1
    retry_count: 1
    artifacts: ["{env.HOME}/rc", "{output_dir}/a.log"]
  - { name: flaky, run: 'echo 3 > a.log; test -e "$workspace/seen" || ! touch "$workspace/seen"', retry_count: 1 }
  - { name: inspect, run: echo 4 > a.log, inspect: look }
  - { name: deletes, run: rm -r "$output_dir"; exit 1 }
`;

  // /dev/shm is another disk than the workspace's, so the folder is copied and not renamed.
  it.each(['/tmp', '/dev/shm'])('comes back from %s, and is zipped and collected', async (TMPDIR) => {
    const { folder, cases, statuses, results } = await runCases(KEPT, {
      args: ['--collect', '*.log'],
      env: { TMPDIR },
    });
    const within = (way) => join(folder, '.cli-test', way);
    chmodSync(within('cases/fails/attempt-1/output/sub'), 0o755);
    chmodSync(within('cases/fails/attempt-2/output/sub'), 0o755);
    expect(statuses).toEqual({
      passes: 'passed',
      fails: 'failed',
      flaky: 'passed',
      inspect: 'inspect',
      deletes: 'failed',
    });
    expect(cases.deletes.warnings).toEqual([]);
    expect(readdirSync(within('cases')).sort()).toEqual(['deletes', 'fails', 'flaky', 'inspect']);
    const listing = (id) => execaSync('python3', ['-m', 'zipfile', '-l', within(cases[id].archive.path)]).stdout;
    for (const way of ['1/output/a.log', '2/output/sub/b', '2/output/link', '/home/rc'])
      expect(listing('fails')).toContain(way);
    expect(listing('fails')).not.toMatch(/artifacts.*a\.log/);
    expect(listing('flaky')).toMatch(/1\/output\/a\.log.*2\/output\/a\.log/s);
    expect(listing('inspect')).toContain('output/a.log');
    expect(read(within('collected/passes/a.log'))).toBe('1\n');
    expect(rootsOf(results).map(existsSync)).toEqual(Array(7).fill(false));
  });

  it('is kept for a passing case by --keep', async () => {
    const yaml = `
defaults: { run: 'echo 1 > "$output_dir/a"', expected: { return_code: 0 } }
test_cases: [{ name: in, isolate: true }, { name: out }]`;
    const { folder, cases, all } = await runCases(yaml, { args: ['--keep'] });
    for (const id of ['in', 'out']) {
      expect(read(folder, '.cli-test', cases[id].folder, 'attempt-1/output/a')).toBe('1\n');
      expect(cases[id].archive).toBeUndefined();
    }
    expect(all).toContain('Kept 2 passing cases in .cli-test/cases');
  });

  it.each([
    [
      'accept',
      [
        ['run', 'cases.yaml'],
        ['accept', '--yes'],
      ],
    ],
    [
      'accept from a zip',
      [
        ['run', 'cases.yaml'],
        ['accept', '--yes', '.cli-test/archives/a.zip'],
      ],
    ],
    ['--update-baseline', [['run', 'cases.yaml', '--update-baseline', '--yes']]],
  ])('gives new baselines to %s', async (_, commands) => {
    const pairs = ['file', 'link', 'tree'].map((name) => `{ actual: "{output_dir}/${name}", baseline: gold/${name} }`);
    const folder = sandbox({
      ...{ 'gold/file': 'old', 'gold/link': 'old', 'gold/tree/a': 'old' },
      'cases.yaml': `
test_cases:
  - name: a
    isolate: true
    create: { file: new, tree/a: new }
    command: ln -s {output_dir}/file link
    expected: { return_code: 0, compare_files: [${pairs}] }`,
    });
    for (const words of commands) await cli(folder, words);
    expect(['file', 'link', 'tree/a'].map((name) => read(folder, 'gold', name))).toEqual(['new', 'new', 'new']);
  });

  it('is removed after a cancellation, and after a kill by the next run, but not while its run lives', async () => {
    const start = async () => {
      const folder = sandbox({
        'cases.yaml': `test_cases: [{ name: a, isolate: true, run: 'touch x; echo "$$ $HOME" > "$workspace/ready"; exec sleep 30' }]`,
      });
      const run = cli(folder, ['run', 'cases.yaml']);
      onTestFinished(() => void run.kill());
      const [pid, home] = (await whenWritten(join(folder, 'ready'))).split(' ');
      return { folder, run, pid, root: dirname(home) };
    };
    const [live, killed] = await Promise.all([start(), start()]);
    killed.run.kill('SIGKILL');
    await killed.run;
    if (isAlive(killed.pid)) process.kill(Number(killed.pid), 'SIGKILL');
    const elsewhere = killed.root.replace(/cli-test-\w{8}/, 'cli-test-00000000');
    const [link, target] = [killed.root.replace(/\w{6}$/, 'linked'), sandbox({ file: '' })];
    mkdirSync(elsewhere);
    symlinkSync(target, link);
    onTestFinished(() => [elsewhere, link].forEach((path) => void rmSync(path, { recursive: true })));

    await runCases('test_cases: [{ name: a, command: "true" }]');
    expect([killed.root, live.root, elsewhere, join(link, 'file')].map(existsSync)).toEqual([false, true, true, true]);
    live.run.kill('SIGINT');
    await live.run;
    expect(existsSync(live.root)).toBe(false);
    expect(readdirSync(join(live.folder, '.cli-test/cases/a/attempt-1/output'))).toEqual(['x']);
  });

  it('is never made in a repository', () => {
    const top = sandbox({ '.git': 'gitdir: elsewhere', 'tmp/file': '' });
    expect(() => makePrivateFolder([join(top, 'tmp')])).toThrow(/Set TMPDIR.*is in the repository/s);
  });

  it('is not mistaken for the workspace', async () => {
    const absent = (path) => `command: touch core, expected: { files: [{ path: "${path}", exists: false }] }`;
    await expectVerdicts(
      [
        [absent('core'), fails('error', 'it exists in {output_dir}')],
        [
          `create: { d/a: "" }, cwd: "{output_dir}/d", ${absent('core')}`,
          fails('error', 'exists in the folder of `cwd`'),
        ],
        [absent('{workspace}/core'), passes],
        ['command: cat cases.yaml', fails('failed', 'did you mean {workspace}/cases.yaml')],
        [`command: sh -c "cat cases.yaml"`, fails('failed', 'did you mean {workspace}/cases.yaml')],
        ['command: cat cases.yaml, expected: { return_code: 1 }', warns('did you mean {workspace}/cases.yaml')],
        [`command: sh -c "cat cases.yaml || true"`, warns('did you mean {workspace}/cases.yaml')],
        [
          'command: cat cases.yaml, expected_failure: true',
          { ...warns('did you mean {workspace}/cases.yaml'), status: 'xfailed' },
        ],
        ['command: echo cases.yaml', passes],
        ['command: cat, create: { a: "" }, stdin_file: a', fails('error', 'did you mean {output_dir}/a')],
      ],
      { defaults: 'isolate: true, expected: { return_code: 0 }' },
    );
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
