// Inputs on which a run could be green though the program failed, or a check was never made.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCases } from '../support/cli.ts';
import { faults } from '../support/load.ts';
import { expectVerdicts, fails, passes, warns } from '../support/verdicts.ts';

const crash = (signal) => `#!/bin/sh\necho converged\nkill -${signal} $$\n`;
const converged = 'expected: { output_contains: converged }';

test('a crash is seen through a shell', () =>
  expectVerdicts(
    [
      [`run: ./segv, ${converged}`, fails('crashed', 'killed by SIGSEGV \\(its shell exited with code 139\\)')],
      [`run: ./abrt | cat, ${converged}`, fails('crashed', 'SIGABRT')],
      [`run: ./kill, shell: sh, ${converged}`, fails('crashed', 'SIGKILL')],
      [`command: "sh -c './segv; exit'", ${converged}`, fails('crashed', 'SIGSEGV')],
      [`command: ./wrapper, ${converged}`, fails('crashed', 'SIGSEGV')],
      ['run: ./segv, expected: { return_code: "!=0" }', fails('crashed', 'signal: SIGSEGV')],
      [`steps: [{ id: a, background: true, run: ./segv }, { wait: a, ${converged} }]`, fails('crashed', 'SIGSEGV')],
      ['steps: [{ background: true, run: ./segv }, { command: sleep 900 }]', fails('crashed', 'before its time')],
      ['command: timeout 60 ./wrapper, expected: { return_code: "!=0" }', fails('crashed', 'SIGSEGV')],
      [`command: "env A=1 sh -c './segv; exit $?'", ${converged}`, fails('crashed', 'SIGSEGV')],
      [`run: "./segv || code=$?; exit $code # not exit 139", ${converged}`, fails('crashed', 'SIGSEGV')],
      [
        'steps: [{ id: a, background: true, command: ./segv, expected: { return_code: "!=0" } }, { wait: a }]',
        fails('crashed', 'SIGSEGV'),
      ],
      ['steps: [{ id: a, background: true, run: ./segv }, { wait: a, expected: { signal: SEGV } }]', passes],
      [
        'steps: [{ id: a, background: true, run: ./segv }, { wait: a }], expected: { return_code: "!=0" }',
        fails('crashed', 'SIGSEGV'),
      ],
      ['command: ./shim 139, expected: { return_code: "!=0" }', passes],
      ['run: exit $code, variables: { code: 134 }, expected: { return_code: "!=0" }', passes],
      ['run: ./segv, expected: { return_code: 139 }', passes],
      ['run: ./segv, expected: { return_code: ">128" }', passes],
      ['run: ./segv, expected: { return_code: -11 }', passes],
      ['run: ./segv, expected: { signal: SEGV }', passes],
      ['run: yes | head -1, expected: { output_contains: y }', warns('code 141')],
      [`run: echo converged; exit 134, ${converged}`, warns('code 134')],
      [`run: echo converged; timeout -s KILL 0.1 sleep 900, ${converged}`, warns('code 137')],
    ],
    {
      files: {
        segv: crash('SEGV'),
        abrt: crash('ABRT'),
        kill: crash('KILL'),
        shim: '#!/bin/sh\nexec node -e "process.exit($1)"\n',
        wrapper: '#!/usr/bin/env bash\n./segv\nexit',
      },
    },
  ));

test('an exit code that nothing checks is told', () =>
  expectVerdicts([
    ['run: echo done; exit 3, expected: { output_contains: done }', warns('code 3, and nothing checks that')],
    ['command: "false", expected: { max_duration: 60 }', warns('return_code: 0')],
    [
      'steps: [{ command: "false", expected: { max_duration: 60 } }, { command: "true" }], expected: { return_code: 0 }',
      warns('code 1'),
    ],
    ['command: "true", before: [{ command: "false", expected: { max_duration: 60 } }]', warns('code 1')],
    ['steps: [{ id: a, background: true, run: exit 4 }, { wait: a, expected: { max_duration: 60 } }]', warns('code 4')],
    ['steps: [{ command: "false", expected: { max_duration: 60 } }], expected: { return_code: 1 }', passes],
    ['background: true, run: "trap \'exit 5\' TERM; echo up; sleep 900 & wait", wait_for: { output: up }', passes],
    [
      `steps: [{ id: a, background: true, run: 'echo $$; read; exit 3', wait_for: { output: . }, capture: { pid: .+ } }], after: [{ write: { to: a, text: "\\n" } }, { run: while kill -0 $pid; do sleep 0.01; done }]`,
      warns('code 3'),
    ],
    ['run: exit 3, expected: { output_contains: done }', fails('failed', 'exited with code 3')],
    ['run: exit 3, expected: { return_code: 3 }, capture: { a: b }', fails('failed', 'exited with code 3')],
    ['run: exit 3, expected: { output_contains: [] }', fails('failed', 'expected 0')],
    ['run: exit 3, expected: { output_matches: null, files: [], compare_files: [] }', fails('failed', 'expected 0')],
  ]));

describe('the checks of a case with steps', () => {
  const server = (text) =>
    `{ id: a, background: true, run: "echo ${text}; echo up >&2; exec sleep 900", wait_for: { output: up } }`;
  const job = (code, expected = '') =>
    `{ id: a, background: true, run: echo done; exit ${code} }, { wait: a${expected} }`;
  const done = ', expected: { output_contains: done }';

  test('forbid what background steps print too', () =>
    expectVerdicts([
      [
        `steps: [${server('ERROR')}], expected: { output: { not_contains: ERROR } }`,
        fails('failed', 'background step on line \\d+: the output contains'),
      ],
      [
        `steps: [${server('ERROR')}, { stop: a }], expected: { stdout: { not_matches: ^ERR } }`,
        fails('failed', 'ERROR'),
      ],
      [
        `steps: [${server('ERROR')}], expected: { stdout: { count: { pattern: ERROR, is: 0 } } }`,
        fails('failed', 'ERROR'),
      ],
      [
        `steps: [{ background: true, run: "trap 'echo ERROR; exit' TERM; echo up; sleep 900 & wait", wait_for: { output: up } }], expected: { stdout: { not_contains: ERROR } }`,
        fails('failed', 'ERROR'),
      ],
      [
        `before: [${server('ERROR')}], steps: [{ command: echo }], expected: { stdout: { not_contains: ERROR } }`,
        warns('`before` started'),
      ],
      [
        `steps: [${server('fine')}, { command: echo x }], expected: { stderr: { equals: "" }, stdout: { equals: x, not_contains: ERROR } }`,
        passes,
      ],
      [
        `steps: [${server('ERROR')}, { command: echo x }], expected: { stdout: { transform: { between: { start: x } }, not_contains: ERROR } }`,
        passes,
      ],
    ]));

  test('and those of a step, forbid what a process prints after its command has ended', () => {
    const late = `run: '(until [ -e go ]; do sleep 0.01; done; echo ERROR; touch done) &', cwd: "{output_dir}"`;
    const release = `{ run: 'touch go; until [ -e done ]; do sleep 0.01; done', cwd: "{output_dir}" }`;
    const forbids = 'expected: { stdout: { not_contains: ERROR } }';
    return expectVerdicts([
      [`${late}, ${forbids}, after: [${release}]`, fails('failed', 'outlived the command.*ERROR')],
      [`steps: [{ ${late}, ${forbids} }, ${release}]`, fails('failed', 'outlived the command.*ERROR')],
      [`steps: [{ ${late} }], ${forbids}, after: [${release}]`, fails('failed', 'outlived the command.*ERROR')],
    ]);
  });

  test('see the exit code of a process that was awaited', () =>
    expectVerdicts([
      [
        `steps: [{ command: "true" }, ${job(3, done)}], expected: { return_code: 0 }`,
        fails('failed', 'code 3, expected 0'),
      ],
      [`steps: [${job(3, done)}, { wait_for: { file: . } }], expected: { return_code: 0 }`, fails('failed', 'code 3')],
      [`steps: [${job(3)}], expected: { return_code: 3 }`, passes],
      [
        `steps: [{ run: echo done; exit 2${done} }, ${job(3)}], expected: { return_code: [0, 3] }`,
        fails('failed', 'code 2'),
      ],
      [
        `steps: [{ run: echo done; exit 2${done} }, ${job(3)}], expected: { return_code: [0, 2] }`,
        fails('failed', 'code 3'),
      ],
      [`steps: [${job(0)}], expected: { return_code: 3 }`, fails('failed', 'code 0, expected 3')],
      [
        `steps: [{ command: "true" }, ${job(3, ', expected: { return_code: 3 }')}], expected: { return_code: 0 }`,
        passes,
      ],
      [
        `steps: [{ run: echo done; exit 2${done} }, ${job(0)}], expected: { return_code: 0 }`,
        fails('failed', 'code 2'),
      ],
      [`steps: [${server('x')}], expected: { return_code: 0 }`, fails('error', 'no command has ended')],
    ]));

  test('beside a `wait_for`, look at the wait', () =>
    expectVerdicts([
      [
        'steps: [{ background: true, run: sleep 0.5; echo up; exec sleep 900 }, { wait_for: { output: up }, expected: { max_duration: 0.01 } }]',
        fails('failed', 'expected at most 0.01 s'),
      ],
      [
        `steps: [${server('x')}, { run: echo ERROR > log }, { wait_for: { file: log }, expected: { stdout: { not_contains: ERROR } } }]`,
        warns('not what was waited for'),
      ],
      [
        `steps: [${server('x')}, { stop: a }, { wait_for: { file: . }, expected: { stdout: { not_contains: x } } }]`,
        fails('error', 'no output to check'),
      ],
    ]));
});

test.each([
  ['command: x, expected: { return_code: [] }', '`return_code` must not be empty'],
  ['wait_for: { file: a }, expected: { return_code: 0 }', '`return_code` has nothing to look at'],
  ['wait_for: { file: a }, expected: { stdout: { not_contains: x } }', '`stdout` has nothing to look at'],
  ['wait_for: { port: 80, error_if: x }', '`error_if` has nothing to look at'],
  ['command: x, expected: { return_code: 1__0__1 }', 'must be a whole number'],
  ['command: x, background: "{env.A}"', 'must be true or false'],
  ['command: x, expected: { files: { path: "{output_dir}/a", exists: false, contains: x } }', 'cannot check the text'],
])('%s is refused', async (keys, message) => {
  expect(await faults(`test_cases: [{ name: a, ${keys} }]`)).toEqual([expect.stringContaining(message)]);
});

test("only the program's own fault is the expected one", () =>
  expectVerdicts(
    [
      ['run: sleep 900 &', fails('xpassed', 'is expected to fail.*left 1 process')],
      ['command: "true", after: [{ command: "false" }]', fails('xpassed', 'after step 1')],
      ['command: "true", after: [{ command: no-such-program }]', fails('error', 'no such program')],
      ['command: "true", before: [{ command: "false" }]', fails('error', 'before step 1')],
      ['command: "true", metrics: { name: a, pattern: b }', fails('error', 'metric')],
      ['run: no-such-program', { ...warns('cannot be started'), status: 'xfailed' }],
      ['command: "false", after: [{ command: "false" }]', { status: 'xfailed' }],
      ['steps: [{ id: a, background: true, run: cat; exit 1 }], after: [{ wait: a }]', { status: 'xfailed' }],
    ],
    { defaults: 'expected_failure: true' },
  ));

test('what may be a slip gets a warning', () =>
  expectVerdicts(
    [
      [
        'command: "echo {password}", expected: { stdout: { not_contains: "{pasword}" } }',
        warns('did you mean \\{password\\}'),
      ],
      [
        'steps: [{ command: echo }], expected: { stdout: { not_matches: "{pasword}" } }',
        warns('did you mean \\{password\\}'),
      ],
      ['command: "true", expected: { files: { path: "{outpt_dir}/core", exists: false } }', warns('\\{output_dir\\}')],
      ['command: "true", env: { A: "{pasword}" }', warns('\\{password\\}')],
      [
        'steps: [{ command: echo a, expected: { stdout: { not_contains: "{id}" } }, capture: { id: a } }]',
        warns('not been captured yet'),
      ],
      ['command: "echo building\\nfalse\\n"', warns('no shell runs a `command`, so its further lines')],
      ['command: echo, expected: { stdout: { not_contains: "$workspace" } }', warns('did you mean \\{workspace\\}')],
      ['command: echo, expected: { stdout: { not_contains: "{code}" } }', passes],
      [
        'steps: [{ id: a, background: true, run: echo ERROR >&2 }, { wait: a }], expected: { stderr: { equals: "" } }',
        warns('no output to look at'),
      ],
      ['background: true, command: sleep 900, wait_for: { file: f.txt }', warns('f.txt was there before')],
      [
        'steps: [{ id: a, background: true, run: exec <&-; echo up; exec sleep 900, wait_for: { output: up } }, { write: { to: a, text: b } }]',
        warns('did not get this text'),
      ],
      ['command: echo a; false', warns('so a; was passed')],
      ['command: echo a 2>/dev/null', warns('so 2>/dev/null was passed')],
      ['command: rm -f out/*.log', warns('so out/\\*.log was passed')],
      ['command: echo $HOME', warns('so \\$HOME was passed')],
      [`command: "echo 'a\\nb; $HOME' 2*3=6 \\\\; \\n"`, passes],
      ['command: cat ./f.txt, cwd: sub', warns('./f.txt was taken from the workspace')],
      ['command: cat ./cases.yaml, cwd: sub', passes],
    ],
    { defaults: 'variables: { password: hunter2 }', files: { 'f.txt': '', 'sub/f.txt': '' } },
  ));

test('a prohibition that an inherited or added `transform` blinds gets a warning', () =>
  expectVerdicts(
    [
      [
        'run: echo result; echo ERROR, expected: { stdout: { transform: { include: ^result } } }',
        warns('hid a line.*ERROR'),
      ],
      ['run: echo result, expected: { stdout: { transform: { include: ^result } } }', passes],
      [
        'run: echo result; echo ERROR, expected: { stdout: { transform: { include: ^result }, not_contains: ERROR } }',
        passes,
      ],
    ],
    { defaults: 'expected: { stdout: { not_contains: ERROR } }' },
  ));

test('`extends` takes the base of its own file, and warns where that does not decide', async () => {
  const part = (name, command) =>
    `test_cases:\n  - { name: base, abstract: true, command: "${command}" }\n  - { name: ${name}, extends: base }`;
  const { statuses, results } = await runCases(
    'test_cases:\n  - import: a.yaml\n  - import: b.yaml\n  - { name: top, extends: base }',
    { files: { 'a.yaml': part('a', 'false'), 'b.yaml': part('b', 'true') }, args: ['--strict'] },
  );
  expect(statuses).toEqual({ a: 'failed', b: 'passed', top: 'passed' });
  expect(results.warnings).toEqual([
    { file: 'cases.yaml', line: 4, message: expect.stringContaining('a.yaml:2 or at b.yaml:2') },
  ]);
});

test('a number that comes from the run is its real value', async () => {
  const { cases } = await runCases('test_cases: [{ name: a, command: "false", retry_count: "{env.N}" }]', {
    env: { N: '2' },
  });
  expect(cases.a.attempts).toHaveLength(3);
});

describe('--update-baseline', () => {
  const update = (cases, files, ...args) =>
    runCases(`test_cases:\n${cases.map((keys) => `  - { ${keys} }`).join('\n')}`, {
      files,
      args: ['--update-baseline', '--yes', ...args],
    });
  const prints = (name, text, baseline = 'golden', more = '') =>
    `name: ${name}, command: echo ${text}, expected: { stdout: { baseline: ${baseline}${more} } }`;
  const read = (folder, name = 'golden') => readFileSync(join(folder, name), 'utf8');

  test.each([
    ['first', [prints('same', 'old'), prints('other', 'new')]],
    ['last', [prints('other', 'new'), prints('same', 'old')]],
    ['by another path', [prints('other', 'new', 'sub/../golden'), prints('same', 'old')]],
  ])('leaves a baseline that another case matches, %s', async (_, cases) => {
    const run = await update(cases, { golden: 'old\n' });
    expect([run.exitCode, run.statuses.same, read(run.folder)]).toEqual([1, 'passed', 'old\n']);
    expect(run.cases.other.message).toContain('"other" would rewrite it, but "same" matches it');
  });

  test('leaves a file that one case matches within a folder that another would rewrite', async () => {
    const folders =
      'name: other, run: echo new > $output_dir/a, expected: { compare_files: { actual: "{output_dir}", baseline: all } }';
    const run = await update([folders, prints('same', 'old', 'all/a')], { 'all/a': 'old\n' });
    expect([run.statuses, read(run.folder, 'all/a')]).toEqual([{ other: 'error', same: 'passed' }, 'old\n']);
  });

  test('leaves one that two cases, or two repeats, would make different', async () => {
    const varies = 'name: c, run: echo $$, expected: { stdout: { baseline: varies } }';
    const run = await update([prints('a', 'one'), prints('b', 'two'), varies], { golden: 'old\n' }, '--repeat', '2');
    expect([run.statuses, read(run.folder)]).toEqual([{ a: 'error', b: 'error', c: 'error' }, 'old\n']);
    expect(existsSync(join(run.folder, 'varies'))).toBe(false);
  });

  test('writes one that all its cases agree on, and lets those that depend on it run', async () => {
    const masked = prints('c', 'any', 'golden', ', transform: { replace: { pattern: .+, with: x } }');
    const run = await update([prints('a', 'new'), `${prints('b', 'new')}, depends_on: a`, masked], { golden: 'old\n' });
    expect([run.exitCode, run.results.passed, read(run.folder)]).toEqual([0, 3, 'new\n']);
  });

  test('takes nothing from a command that has failed unchecked', async () => {
    const writes = (name, expected) =>
      `name: ${name}, run: ": > $output_dir/a; exit 201", expected: { ${expected}compare_files: { actual: "{output_dir}/a", baseline: ${name} } }`;
    const run = await update([writes('golden', ''), writes('meant', 'return_code: 201, ')], {
      golden: 'old\n',
      meant: 'old\n',
    });
    expect([run.statuses, read(run.folder), read(run.folder, 'meant')]).toEqual([
      { golden: 'failed', meant: 'passed' },
      'old\n',
      '',
    ]);
    expect(run.cases.golden.message).toContain('no baseline was updated, since the command exited with code 201');
  });
});
