import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { cli, repository, runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';

const read = (...path) => readFileSync(join(...path), 'utf8');
const zipOf = (folder, name) => join(folder, '.cli-test/archives', `${name}.zip`);
const accept = (folder, ...args) => cli(folder, ['accept', '--yes', ...args]);
const rerun = async (folder, ...args) => (await cli(folder, ['run', 'cases.yaml', ...args])).exitCode;

function unpack(zip, folder) {
  for (const [name, { bytes }] of Object.entries(unzip(zip))) {
    mkdirSync(join(folder, name, '..'), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  return folder;
}

/** By case. */
const refusalsIn = (output) =>
  Object.fromEntries([...output.matchAll(/^refused: ([^,:]+)[,:] (.*)/gm)].map(([, id, reason]) => [id, reason]));

const SUITE = `# The suite
test_cases:
  - name: files
    cwd: "{output_dir}"
    run: |
      echo 2.5 > a.dat; echo packed > b.dat; echo fresh > c.txt
      mkdir -p tree/sub tree/empty; echo new > tree/sub/x; echo now > tree/run.log; echo : > tree/go; chmod +x tree/go
      echo printed
    expected:
      stdout: { baseline: golden/out.txt }
      files: { path: "{output_dir}/c.txt", baseline: golden/new/c.txt }
      compare_files:
        - { actual: "{output_dir}/a.dat", baseline: golden/a.dat, rtol: 1e-3 }
        - { actual: "{output_dir}/b.dat", baseline: golden/b.dat.gz }
        - { actual: "{output_dir}/tree", baseline: golden/tree, ignore: ["*.log"] }
  - name: text
    variables: { version: "1.2" }
    run: printf 'v1.2 in %s\\nfrom %s\\n{%s} {other}\\n' "$output_dir" "$workspace" version; echo 12:00 late >&2
    expected:
      stdout:
        equals: v{version}   # the banner
      stderr: { equals: 'early', transform: [{ replace: { pattern: '\\d+:\\d+', with: T } }] }
`;
const FILES = {
  'cases.yaml': SUITE,
  'golden/out.txt': 'old\n',
  'golden/a.dat': '2.4\n',
  'golden/b.dat.gz': gzipSync('old\n'),
  'golden/tree/gone': '',
  'golden/tree/run.log': 'mine',
};

const printing = (name, text, baseline = `${name}.txt`) =>
  `  - { name: ${name}, run: "echo ${text}", expected: { stdout: { baseline: "${baseline}" } } }\n`;

describe.skipIf(process.platform === 'win32')('accept', () => {
  test("another checkout takes a run's zips, and then passes", async () => {
    const { folder: runner, all, cases } = await runCases(SUITE, { files: FILES });
    expect(cases.text.accept).toBe('cli-test accept -t text');
    expect(all).toContain("add the case's zip): cli-test accept -t text");
    expect(unzip(zipOf(runner, 'text'))['README.txt'].text).toContain('accept: cli-test accept -t text PATH-OF');
    // As Git checks out on Windows.
    const laptop = sandbox({ ...FILES, 'golden/a.dat': '2.4\r\n' });
    const downloads = join(runner, '.cli-test/archives');

    const shown = await cli(laptop, ['accept', downloads]);
    expect(shown.exitCode).toBe(2);
    expect(shown.stderr).toContain('nothing was written. Add --yes to accept 7 changes');
    for (const part of ['rewrite golden/a.dat', 'create golden/new/c.txt', '-early\n  +T late'])
      expect(shown.stdout).toContain(part);
    expect([read(laptop, 'cases.yaml'), read(laptop, 'golden/out.txt')]).toEqual([SUITE, 'old\n']);

    expect(await accept(sandbox(), downloads, '-w', laptop)).toMatchObject({ exitCode: 0, stderr: '' });
    expect(read(laptop, 'cases.yaml')).toBe(
      SUITE.replace("'early'", "'T late'").replace(
        'v{version}   # the banner',
        '|   # the banner\n          v{version} in {output_dir}\n          from {workspace}\n          {{version}} {other}',
      ),
    );
    expect(String(gunzipSync(readFileSync(join(laptop, 'golden/b.dat.gz'))))).toBe('packed\n');
    expect(readdirSync(join(laptop, 'golden/tree')).sort()).toEqual(['empty', 'go', 'run.log', 'sub']);
    expect(read(laptop, 'golden/tree/run.log')).toBe('mine');
    expect(statSync(join(laptop, 'golden/tree/go')).mode & 0o100).toBe(0o100);
    expect(await rerun(laptop, '--strict')).toBe(0);

    const again = await accept(laptop, zipOf(runner, 'files'), unpack(zipOf(runner, 'text'), sandbox()));
    expect(again.stdout.match(/accepted already/g)).toHaveLength(7);
    expect(again.exitCode).toBe(0);
  });

  test('the last run is taken case by case and step by step, from JSON too', async () => {
    const step = (text) => ({ command: `echo ${text}`, expected: { stdout: { equals: 'old' } } });
    const json = JSON.stringify({
      test_cases: [
        { name: 'a', steps: [step('one'), step('two')], retry_count: 1 },
        { name: 'b', ...step('three') },
      ],
    });
    const saved = (text) => Buffer.from(`\ufeff${text.replace('[', '[\r\n')}`, 'utf16le');
    const folder = sandbox({ 'cases.json': saved(json) });
    expect((await accept(folder)).stderr).toContain('.cli-test holds no finished run');
    await cli(folder, ['run', 'cases.json']);
    expect((await accept(folder, '-t', 'c')).stderr).toContain('there is no result of a case "c"');
    expect((await accept(folder, '--filter', 'c')).stderr).toContain('no result of a case whose id matches "c"');
    expect((await accept(folder, '--filter', '^[ac]')).stdout).toContain('never reached 1 later check');
    expect(readFileSync(join(folder, 'cases.json'))).toEqual(saved(json.replace('old', 'one')));
    await cli(folder, ['run', 'cases.json']);
    expect((await accept(folder, zipOf(folder, 'a'), '.cli-test')).stdout).toContain('Accepted 2 of 2 changes.');
    expect((await cli(folder, ['run', 'cases.json'])).exitCode).toBe(0);
  });

  test('an index takes its data along, and a matrix of files finds each baseline', async () => {
    const index = `<Xdmf><Domain><Grid Name="g"><Attribute Name="p">
<DataItem Format="Binary" NumberType="UChar" Precision="1" Dimensions="2">r.bin</DataItem></Attribute></Grid></Domain></Xdmf>`;
    const yaml = `test_cases:
  - name: deck
    matrix: { deck: { files: "*.inp" } }
    copy: [r.xdmf, "{deck}"]
    cwd: "{output_dir}"
    command: cp {deck.name} r.bin
    after: [{ command: rm r.bin }]
    expected: { compare_files: { actual: "{output_dir}/r.xdmf", baseline: "{deck.stem}/r.xdmf" } }
`;
    const files = { 'r.xdmf': index, 'a.inp': 'aa', 'b.inp': 'bb', 'a/r.xdmf': index, 'a/r.bin': 'xx' };
    const { folder: runner } = await runCases(yaml, { files });
    const laptop = sandbox({ 'cases.yaml': yaml, ...files });
    expect((await accept(laptop, join(runner, '.cli-test/archives'))).stdout).toContain('its data goes to a/r.bin');
    expect([read(laptop, 'a/r.bin'), read(laptop, 'b/r.bin')]).toEqual(['aa', 'bb']);
    expect(await rerun(laptop)).toBe(0);
  });

  test("shards' folders and merged results are taken", async () => {
    const yaml = `test_cases:\n${printing('a', 1)}${printing('b', 2)}`;
    const runner = sandbox({ 'cases.yaml': yaml });
    await Promise.all([1, 2].map((n) => rerun(runner, '--shard', `${n}/2`, '--output-dir', `shards/${n}`)));
    await cli(runner, ['merge', 'shards']);
    rmSync(join(runner, 'shards/1/cases'), { recursive: true });
    for (const source of ['shards', '.cli-test']) {
      const laptop = sandbox({ 'cases.yaml': yaml });
      expect((await accept(laptop, join(runner, source))).exitCode).toBe(0);
      expect([read(laptop, 'a.txt'), read(laptop, 'b.txt')]).toEqual(['1\n', '2\n']);
    }
    rmSync(join(runner, 'shards'), { recursive: true });
    expect(refusalsIn((await accept(runner)).stdout).a).toContain('neither its folder nor its zip is here');
  });

  test('what must not become an expectation is refused with the reason', async () => {
    const golden = 'expected: { stdout: { baseline: g.txt } }';
    const equals = 'expected: { stdout: { equals: old } }';
    const yaml = `test_cases:
  - { name: masked, run: echo hunter2, ${golden} }
  - { name: masked-text, run: echo hunter2, ${equals} }
  - { name: crashed, run: "echo x; kill -SEGV $$", ${golden} }
  - { name: late, run: "echo x; sleep 30", timeout: 0.2, ${golden} }
  - { name: unchecked, run: "echo x; exit 3", ${equals} }
  - { name: wrong-code, run: "echo x; exit 3", expected: { return_code: 0, stdout: { equals: old } } }
  - { name: known, run: echo x, expected_failure: true, ${golden} }
  - { name: stale, run: "true", expected: { compare_files: { actual: left.txt, baseline: g.txt } } }
  - { name: stale-text, run: "true", expected: { files: { path: left.txt, equals: old } } }
  - { name: stale-part, run: echo x > tree/new, expected: { compare_files: { actual: tree, baseline: g } } }
  - { name: glob, run: "echo x > 1.out; echo old > 2.out", expected: { files: { path: "*.out", equals: old } } }
  - { name: long, run: seq 9999, ${equals} }
  - { name: bytes, run: printf 'a\\377', ${equals} }
  - { name: other, run: echo x, expected: { stdout: { contains: y } } }
  - { name: matrix, matrix: { n: [1, 2] }, command: "echo {n}", ${equals} }
  - { name: parent, run: echo old, ${equals} }
  - { name: child, extends: parent, run: echo x }
  - { name: anchor, run: echo x, expected: { stdout: { equals: &text old } } }
  - { name: alias, run: echo old, expected: { stdout: { equals: *text } } }
  - name: running
    steps:
      - { id: app, background: true, run: "echo up; sleep 30" }
      - { wait_for: { output: up }, ${golden} }
  - name: captured
    steps:
      - { run: echo x, capture: { stem: (x) } }
      - { run: echo x, expected: { stdout: { baseline: "{stem}.txt" } } }
${printing('left', 1, 'both.txt')}${printing('right', 2, 'both.txt')}${printing('content', 'old', 'g.txt')}${printing('rival', 'x', 'g.txt')}`;
    const files = { 'g.txt': 'old\n', 'left.txt': 'x', 'tree/old': 'x' };
    const { folder } = await runCases(yaml, { files, args: ['--mask', 'hunter2', '-j', '4'] });
    const { stdout, exitCode } = await accept(folder);
    const reasons = {
      masked: 'holds a masked value',
      'masked-text': 'holds a masked value',
      crashed: 'a command crashed',
      late: 'a command timed out',
      unchecked: 'exited with code 3, and nothing checks that',
      'wrong-code': 'exited with code 3, expected 0',
      stale: 'it is stale',
      'stale-text': 'it is stale',
      'stale-part': 'old in it is stale',
      glob: 'matches several files',
      long: 'longer than 16,384 characters',
      bytes: 'not text',
      other: 'no failed comparison',
      'matrix~1': '"matrix~1" and "matrix~2" share it',
      'matrix~2': 'share it',
      child: '"parent" and "child" share it',
      anchor: '"anchor" and "alias" share it',
      running: 'still running',
      captured: 'known only during a run',
      left: 'would make it something else',
      right: 'would make it something else',
      rival: '"content" matches it as it is',
    };
    expect(refusalsIn(stdout)).toEqual(
      Object.fromEntries(Object.entries(reasons).map(([id, reason]) => [id, expect.stringContaining(reason)])),
    );
    expect(exitCode).toBe(1);
    expect([read(folder, 'cases.yaml'), read(folder, 'g.txt')]).toEqual([yaml, 'old\n']);
    expect(existsSync(join(folder, 'both.txt'))).toBe(false);
    expect((await accept(folder, '-t', 'known')).stdout).toContain('refused: known: it is an expected failure');
  });

  test('a zip that lacks the result, or that the local files have outgrown, is refused', async () => {
    const yaml = `test_cases:
  - { name: cut, run: seq 99999, expected: { stdout: { baseline: cut.txt } } }
  - name: omitted
    run: echo x > "$output_dir/a.dat"
    expected: { compare_files: { actual: "{output_dir}/a.dat", baseline: a.dat } }
  - { name: edited, run: echo x, expected: { stdout: { equals: before } } }
${printing('moved', 'x')}${printing('newer', 'x')}${printing('command', 'first')}${printing('renamed', 'x')}${printing('given', 'x', '{dir}/x.txt')}`;
    const args = ['--max-archive-mb', '0.1', '--archive-include', '*.txt', '--var', 'dir=ref'];
    const { folder: runner, cases } = await runCases(yaml, { args, files: { 'newer.txt': 'old' } });
    const edited = yaml
      .replace('before', 'after')
      .replace('moved.txt', 'away.txt')
      .replace('first', 'second')
      .replace('name: renamed', 'name: other');
    const laptop = sandbox({ 'cases.yaml': edited, 'newer.txt': 'newest' });
    const zips = join(runner, '.cli-test/archives');
    expect(refusalsIn((await accept(laptop, zips)).stdout)).toEqual({
      cut: expect.stringContaining('it was cut'),
      omitted: expect.stringContaining('output/a.dat was left out'),
      edited: expect.stringContaining('has changed since that run'),
      moved: expect.stringContaining('has changed since that run'),
      command: expect.stringContaining('has changed since that run'),
      newer: expect.stringContaining('newer.txt has changed since that run'),
      renamed: 'cases.yaml has no such case here',
      given: expect.stringContaining("Give the run's --var"),
    });
    expect(readdirSync(laptop).sort()).toEqual(['cases.yaml', 'newer.txt']);
    expect((await accept(laptop, ...cases.given.accept.split(' ').slice(2), zips)).exitCode).toBe(0);
    expect(read(laptop, 'ref/x.txt')).toBe('x\n');
  });

  test('two machines that want different texts are both refused', async () => {
    const yaml = 'test_cases: [{ name: a, run: echo $WHO, expected: { stdout: { equals: old } } }]';
    const runs = await Promise.all(['linux', 'mac'].map((WHO) => runCases(yaml, { env: { WHO } })));
    const laptop = sandbox({ 'cases.yaml': yaml });
    const { stdout } = await accept(laptop, ...runs.map(({ folder }) => zipOf(folder, 'a')));
    expect(refusalsIn(stdout).a).toContain('want different texts');
    expect(read(laptop, 'cases.yaml')).toBe(yaml);
  });

  test('nothing in a result decides where it is written', async () => {
    const yaml = `test_cases:\n${printing('a', 'x')}`;
    const { folder: runner } = await runCases(yaml);
    const changes = {
      'but here it is a.txt': ({ offers: [offer] }) => Object.assign(offer, { baseline: '../elsewhere.txt' }),
      'entries.0.path: must be a path that stays': ({ offers: [{ entries }] }) => (entries[0].path = '../x'),
      'folder: must be a path that stays': ({ offers: [offer] }) => (offer.folder = runner),
      'entries.1.to: must be': ({ offers: [{ entries }] }) => entries.push({ kind: 'link', path: 'l', to: '..' }),
      'lies outside the current folder': (manifest) => (manifest.files = [join(runner, 'cases.yaml')]),
      'is part of a result': (manifest) => (manifest.files = ['download/cases.yaml']),
      'Update cli-test': (manifest) => (manifest.version = 2),
    };
    const tried = Object.entries(changes).map(async ([reason, change]) => {
      const laptop = sandbox({ 'cases.yaml': yaml, 'download/cases.yaml': yaml });
      const file = join(unpack(zipOf(runner, 'a'), join(laptop, 'download')), 'accept.json');
      const manifest = JSON.parse(read(file));
      change(manifest);
      writeFileSync(file, JSON.stringify(manifest));
      expect((await accept(laptop, 'download')).all).toContain(reason);
      expect(readdirSync(laptop).sort()).toEqual(['cases.yaml', 'download']);
    });
    await Promise.all(tried);
    writeFileSync(join(runner, 'short.zip'), readFileSync(zipOf(runner, 'a')).subarray(0, 200));
    expect(await accept(runner, 'short.zip')).toMatchObject({
      exitCode: 2,
      stderr: 'error: short.zip: cannot be read as a zip: it is cut short, or is no zip file',
    });
  });

  test('a manifest of version 1 is still accepted', async () => {
    const yaml = `test_cases:
  - name: beam
    command: solve beam.inp
    expected: { stdout: { baseline: beam.txt }, stderr: { equals: quiet } }
`;
    const folder = sandbox({ 'cases.yaml': yaml, 'beam.txt': '1.4\n', 'zip/stdout.log': '1.5\n' });
    cpSync(join(repository, 'fixtures/formats/accept-v1.json'), join(folder, 'zip/accept.json'));
    expect((await accept(folder, 'zip')).exitCode).toBe(0);
    expect([read(folder, 'beam.txt'), read(folder, 'cases.yaml')]).toEqual(['1.5\n', yaml.replace('quiet', 'done')]);
  });
});
