import { describe, expect, it } from 'vitest';
import { runCases } from '../support/cli.ts';
import { hasTerminals } from '../support/needs.ts';
import { expectVerdicts, fails, passes, warns } from '../support/verdicts.ts';

const defaults = 'terminal: true, timeout: 20';
const app = (script, more = '') => `{ id: app, background: true, run: ${JSON.stringify(script)}, ${more} }`;
const FULL_SCREEN = String.raw`trap 'printf "\e[?1049l"; exit' TERM; printf '\e[?1049h\e[3;5Hmenu'; sleep 60 & wait`;

describe.runIf(hasTerminals)('a command in a terminal', () => {
  it('is told of the usual mistakes in a dialogue', async () => {
    const repl = 'while printf "db> "; read -r line; do echo "got $line"; done';
    const talk = (text, waitFor, first = "wait_for: { screen: 'db>' }") =>
      `steps: [${app(repl, first)}, { write: { to: app, text: ${text} } }, { wait_for: { ${waitFor} } }]`;
    const piped = "terminal: false, wait_for: { output: 'db>' }";
    await expectVerdicts(
      [
        [talk('"a\\r"', "screen: 'db>'"), warns('can end before the program has answered')],
        [talk('"a\\n"', "output: 'db>'", piped), warns('can end before the program has answered')],
        [talk('"a\\r"', "screen: 'db>', count: 2"), passes],
        [talk('"a\\r"', "screen: 'got a ', timeout: 0.3"), fails('timeout', 'leave the last space out')],
        [talk("'a\\r'", 'screen: got, timeout: 0.3'), fails('timeout', 'Put its text in double quotes')],
        [talk('a', 'output: got, timeout: 0.3', piped), fails('timeout', 'sent no line end')],
      ],
      { defaults },
    );
  });

  it('is driven and checked as any other', async () => {
    await expectVerdicts(
      [
        [
          `run: 'test -t 0 -a -t 1 -a -t 2 && echo $TERM >/dev/tty', expected: { screen: { equals: "xterm-256color\\n" } }`,
          passes,
        ],
        [`command: stty size, terminal: { columns: 50, rows: 7 }, expected: { stdout: { equals: "7 50\\n" } }`, passes],
        [`run: 'test -t 1', terminal: false, expected: { return_code: 1 }`, passes],
        [
          String.raw`run: 'printf "10%%\r\e[32mdone\e[0m"', expected: { screen: { equals: "done\n" }, stdout: { contains: "\e[32m" } }`,
          passes,
        ],
        [
          `run: 'seq 30000; exit 3', expected: { return_code: 3, stdout: { line_count: 30000 }, screen: { line_count: 23, contains: "30000" } }`,
          passes,
        ],
        [
          String.raw`run: 'stty -echo; printf "ab\e[6n"; read -rd R at; echo " $${''}{at#*[}"', expected: { screen: { contains: "ab 1;3" } }`,
          passes,
        ],
        [`steps: [{ command: echo id 7, capture: { n: 'id (.*)' } }, { command: 'test "{n}" = 7' }]`, passes],
        [`command: wc -c, stdin: "abc\\nde", expected: { screen: { matches: '6$' } }`, passes],
        [`command: wc -l, stdin_file: lines.txt, expected: { screen: { matches: '20000$' } }`, passes],
        [`run: 'printf "\\xe9"', encoding: latin1, expected: { screen: { contains: é } }`, passes],
        [`command: echo hi, expected: { screen: { baseline: hi.txt } }`, passes],
        [
          `steps: [${app('read -rsp "Password 42: " word; echo; echo "got $word"', "wait_for: { screen: 'word (\\d+):' }, capture: { n: '(\\d+)' }")},
            { write: { to: app, text: "x{n}\\r" } }, { wait: app, expected: { screen: { equals: "Password 42:\\ngot x42\\n" } } }]`,
          passes,
        ],
        [
          `steps: [${app('cat')}, { write: { to: app, text: "a\\r" } }, { wait: app, expected: { return_code: 0, screen: { equals: "a\\na\\n" } } }]`,
          passes,
        ],
        [
          `steps: [${app('echo up; exec sleep 60', 'wait_for: { screen: up }')}, { write: { to: app, text: "\\x03" } }, { wait: app, expected: { signal: INT } }]`,
          passes,
        ],
        [
          `steps: [${app('echo up; exec sleep 60', 'wait_for: { output: up }')}, { signal: { to: app, name: TERM } }, { wait: app, expected: { signal: TERM } }]`,
          passes,
        ],
        [
          `steps: [${app(FULL_SCREEN)}, { wait_for: { screen: menu }, expected: { screen: { equals: "\\n\\n    menu\\n" } } }, { stop: app }]`,
          passes,
        ],
      ],
      { defaults, files: { 'hi.txt': 'hi\n', 'lines.txt': 'a\n'.repeat(20000) } },
    );
  });

  it('is typed to only once it waits, since a prompt may come before the echo is turned off', async () => {
    const work = '. ./work.sh';
    const spin = `end=$(($${''}{EPOCHREALTIME/[.,]} + 100000)); while (($${''}{EPOCHREALTIME/[.,]} < end)); do :; done`;
    const asks = (between) => `printf Password:; ${between}; stty -echo; read -r word; echo " $${''}{#word} letters"`;
    const talk = (script, text, expected) =>
      `steps: [${app(script, 'wait_for: { screen: Password }')}, { write: { to: app, text: "${text}" } }, { wait: app, expected: ${expected} }]`;
    const hidden = '{ output: { contains: 6 letters, not_contains: sesame } }';
    const inThread = `import termios, threading, time
def ask():
    print("Password:", flush=True)
    while time.thread_time() < 0.1: pass
    mode = termios.tcgetattr(0)
    mode[3] &= ~termios.ECHO
    termios.tcsetattr(0, termios.TCSAFLUSH, mode)
    print(len(input()), "letters")
threading.Thread(target=ask).start()`;
    await expectVerdicts(
      [
        [talk(asks(work).replace('-echo', 'echo'), 'sesame\\r', hidden), fails('failed', 'contains "sesame"')],
        [talk('printf Password:; exec sha1sum /dev/zero', '\\x03', '{ signal: INT }'), passes],
        [talk(asks(work), 'sesame\\r', hidden), passes],
        [talk(asks(`(${work})`), 'sesame\\r', hidden), passes],
        [talk('python3 ask.py', 'sesame\\r', hidden), passes],
        [`run: ${JSON.stringify(asks(work))}, stdin: "sesame\\n", expected: ${hidden}`, passes],
        [`run: ${JSON.stringify(asks(work))}, stdin_file: word.txt, expected: ${hidden}`, passes],
      ],
      // One at a time, since the slow start of the first case would outlast the gap in those beside it.
      { defaults, args: ['-j', '1'], files: { 'work.sh': spin, 'ask.py': inThread, 'word.txt': 'sesame\n' } },
    );
  });

  it('fails as any other, and shows its screen', async () => {
    await expectVerdicts(
      [
        ['command: echo hi, expected: { screen: { contains: bye } }', fails('failed', 'the screen')],
        ['command: echo bye, expected: { screen: { baseline: hi.txt } }', fails('failed', 'the screen')],
        [`run: 'kill -SEGV $$'`, fails('crashed', 'SIGSEGV')],
        ['command: yes', fails('error', 'output limit')],
        [`run: 'trap "" HUP; sleep 60 &'`, fails('failed', 'left 1 process')],
        ['command: sleep 60, stdin_file: /dev/zero, timeout: 0.3', fails('timeout', 'timeout')],
        [
          'command: echo hi, expected: { stderr: { equals: "" } }, expected_failure: true',
          fails('error', 'one stream'),
        ],
        [
          `steps: [${app('echo E >&2')}, { wait: app }], expected: { stderr: { not_contains: E } }`,
          fails('error', 'one stream'),
        ],
        [
          `steps: [${app('echo E')}, { wait: app }, { command: echo }], expected: { screen: { not_contains: E } }`,
          fails('failed', 'the screen'),
        ],
        [
          'terminal: false, steps: [{ command: echo }], expected: { screen: { not_contains: E } }',
          fails('error', 'no terminal'),
        ],
        [
          `command: ./no-loader, expected: { return_code: 1 }, before: [{ run: 'sed s/ld-linux/ld-linuz/ /bin/false >no-loader; chmod +x no-loader' }]`,
          fails('error', 'Cannot start'),
        ],
        [
          String.raw`run: 'printf "a\e[2000000000b"', expected: { screen: { not_contains: E } }`,
          fails('error', 'repeats'),
        ],
        [`steps: [${app('echo bye')}, { wait_for: { screen: never } }, { wait: app }]`, fails('failed', 'exited')],
        ['command: sleep 60, terminal: false, timeout: 0.2', fails('timeout', 'buffer.*`terminal')],
        [
          `terminal: false, steps: [${app('sleep 60', 'wait_for: { output: up, timeout: 0.2 }')}]`,
          fails('timeout', 'buffer.*`terminal'),
        ],
      ],
      { defaults, args: ['--max-output-mb', '1'], files: { 'hi.txt': 'hi\n' } },
    );
  });

  it('cannot hide what is forbidden by clearing its screen as it is stopped', async () => {
    const forbids = (text) => `expected: { screen: { not_contains: ${text} } }`;
    const menu = (more = '') => app(FULL_SCREEN, `wait_for: { screen: menu }, ${more}`);
    const caught = fails('failed', 'the screen before the stop contains');
    await expectVerdicts(
      [
        [`steps: [${menu(forbids('menu'))}]`, caught],
        [`steps: [${menu()}, { stop: app, ${forbids('menu')} }]`, caught],
        [`steps: [${menu()}, { command: echo }], ${forbids('menu')}`, caught],
        [`steps: [${menu()}, { stop: app, expected: { screen: { equals: "", not_contains: error } } }]`, passes],
      ],
      { defaults },
    );
  });

  it('masks a secret that runs over two rows', async () => {
    const scripts = [
      'echo 0123456789abcd$A$B',
      'echo 0123456789abcd$A$B; seq 3',
      'echo 0123456789abcd$A$B | fold -w 20',
      String.raw`printf "0123456789abcd$A\e[2;1H$B"`,
      String.raw`printf "0123456789abcd$A \b$B"`,
    ];
    const checks = "expected: { screen: { not_matches: '[A-Z]', equals: x } }";
    const run = await expectVerdicts(
      scripts.map((script) => [`run: '${script}', ${checks}`, fails('failed', '\\*\\*\\*')]),
      {
        defaults: 'terminal: { columns: 20, rows: 5 }',
        env: { A: 'QWERTY', B: 'ZXCVBNMK' },
        args: ['--mask', 'QWERTYZXCVBNMK'],
      },
    );
    expect(run.all + JSON.stringify(run.results)).not.toMatch(/QWERTY|ZXCVBNMK/);
  });

  it('shows the screen as it was before the program was stopped', async () => {
    const run = await runCases(
      `test_cases:\n- { name: a, terminal: true, steps: [${app(FULL_SCREEN, 'wait_for: { screen: menu }')}, { wait: app, timeout: 0.1 }] }`,
    );
    expect(run.all).toMatch(/before it was stopped:\n.*\n.*\n +\| {5}menu/);
    expect(run.all).not.toContain('buffer');
  });
});

it('refuses `screen` without a terminal, and a size that cannot be', async () => {
  const run = await runCases(`test_cases:
- { name: a, command: echo, expected: { screen: { contains: a } } }
- { name: b, steps: [${app('cat')}, { wait_for: { screen: a } }] }
- { name: c, command: echo, terminal: { columns: 0 } }
- { name: d, command: echo, terminal: { colums: 80 } }`);
  expect(run.all).toMatch(/:2: .*`screen` needs a terminal/);
  expect(run.all).toMatch(/:3: .*`screen` needs a terminal/);
  expect(run.all).toMatch(/:4: .*columns/);
  expect(run.all).toMatch(/:5: .*columns/);
});
