import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { readResults } from '../support/cli.ts';
import { isWine, runWindowsCases, windowsTest } from '../support/windows.ts';

const files = {
  'exit.cjs': 'process.exit(Number(process.argv[2]) | 0)',
  'args.cjs': 'console.log(JSON.stringify(process.argv.slice(2)))',
  'args.cmd': '@node "%~dp0args.cjs" %*\r\n',
  'args.bat': '@node "%~dp0args.cjs" %*\r\n',
  'cat.cjs': 'console.log(require("fs").readFileSync(0, "utf8"))',
  // It ends by itself once it is told to, or is forgotten.
  'server.cjs': `
    const fs = require('fs');
    fs.writeFileSync(process.argv[2] + '.pid', String(process.pid));
    console.log('ready');
    setInterval(() => fs.existsSync(process.argv[2] + '.quit') && process.exit(), 50);
    setTimeout(process.exit, 60_000);`,
  'server.cmd': '@node "%~dp0server.cjs" %*\r\n',
  'gone.cjs': `
    const pid = Number(require('fs').readFileSync(process.argv[2] + '.pid', 'utf8'));
    try { process.kill(pid, 0); process.exitCode = 1; } catch {}`,
};

/** Each row is a case's name, its keys, its status, and words of its message or warnings. */
async function expectOutcomes(rows, { files: more = {}, env = {} } = {}) {
  const test_cases = rows.map(([name, keys]) => ({ name, ...keys }));
  const run = await runWindowsCases(JSON.stringify({ test_cases }, null, 1), {
    files: { ...files, ...more },
    args: ['--strict', '--workers', '2'],
    env,
  });
  const cases = Object.fromEntries(readResults(run.folder).details.map((result) => [result.name, result]));
  for (const [name, , status = 'passed', words = ''] of rows) {
    const said = [cases[name].message, ...(cases[name].warnings ?? []).map(({ message }) => message)].join('\n');
    expect.soft([cases[name].status, said], name).toEqual([status, expect.stringContaining(words)]);
  }
  return { ...run, cases };
}

const prints = (text) => ({ return_code: 0, stdout: { equals: `${text}\n` } });
const server = (name, command = 'node server.cjs') => ({
  id: 's',
  command: `${command} ${name}`,
  background: true,
  wait_for: { output: 'ready' },
});

windowsTest('exit codes are kept, and crashes are seen', async () => {
  const exits = (code, expected, ...outcome) => [
    `${code} for ${JSON.stringify(expected)}`,
    { command: `node exit.cjs ${code}`, expected },
    ...outcome,
  ];
  const { cases } = await expectOutcomes([
    exits('0xC0000005', { return_code: '0xC0000005' }),
    exits('0xC0000005', { return_code: -1073741819 }),
    exits('0xC0000005', { return_code: -11, signal: 'SEGV' }),
    exits('0xC0000005', { return_code: '!=0' }, 'crashed', 'crashed with status 0xC0000005 (SIGSEGV)'),
    exits('0x80000003', { return_code: '0x80000003', signal: 'TRAP' }),
    exits('0x80000003', { return_code: 0 }, 'crashed', '0x80000003'),
    exits('-1', { return_code: -1 }),
    exits('-1', { return_code: 0 }, 'failed', 'exited with code -1 (0xFFFFFFFF)'),
    [
      'in the background',
      {
        steps: [
          { id: 's', command: 'node exit.cjs 0xC0000135', background: true },
          { wait: 's', expected: { output: { not_contains: ['oops'] } } },
        ],
      },
      'crashed',
      '0xC0000135',
    ],
  ]);
  expect(Object.values(cases)[0].return_code).toBe(0xc0000005);
});

windowsTest('arguments and scripts stay text', async () => {
  const texts = ['a&b', 'a>b.txt', 'a|b', '%OS%', '100%', 'a^b', '!OS!', 'say "a&b"', '(a)', 'a b\\', '', 'é温'];
  const names = ['a&b.txt', 'a^b.txt', '%OS%.txt', 'a b,c.txt'];
  const echoed = ['/?', ...texts, 'a\nb'];
  // Wine 8's cmd expands a batch file's arguments twice, and ignores chcp.
  const forBatch = texts.filter((text) => !(isWine && text.includes('%')));
  const inScript = isWine ? 'plain' : 'é温';
  const { folder } = await expectOutcomes(
    [
      ['echo', { command: 'ECHO', args: echoed, expected: prints(echoed.join(' ')) }],
      ...['args.cmd', 'args.bat'].map((command) => [
        command,
        { command, args: forBatch, expected: prints(JSON.stringify(forBatch)) },
      ]),
      ...names.map((name) => [`type ${name}`, { command: 'type', args: [name], expected: prints(name) }]),
      ['copy', { command: 'copy /y', args: ['a&b.txt', 'c&d.txt'], expected: { return_code: 0 } }],
      ['line break', { command: 'type', args: ['a\nb'] }, 'error', 'line break'],
      ['one word', { command: 'node args.cjs --name="a b" "c d"\\e', expected: prints('["--name=a b","c d\\\\e"]') }],
      [
        'script',
        {
          shell: 'cmd',
          run: `node args.cjs ${inScript}\necho ${inScript}`,
          expected: prints(`["${inScript}"]\n${inScript}`),
        },
      ],
    ],
    { files: Object.fromEntries(names.map((name) => [name, `${name}\r\n`])) },
  );
  expect(readFileSync(join(folder, 'c&d.txt'), 'utf8')).toBe('a&b.txt\r\n');
});

windowsTest('commands get their environment and input', async () => {
  const variables = { path: 'data/a.txt', Temp: '300', tool_home: 'mine', os: 'mine', TMP: 'meant', mesh: 'fine' };
  const run = `const { env } = process;
    console.log(env.PATH.includes('data/a.txt'), env.TEMP === '300', env.TOOL_HOME, env.os, env.TMP, env.mesh, env.X);`;
  await expectOutcomes(
    [
      [
        'variables',
        {
          variables,
          shell: 'node',
          run,
          env: { x: null },
          expected: prints('false false theirs mine meant fine undefined'),
        },
      ],
      [
        'hidden',
        { variables, shell: 'cmd', run: 'echo %path%', expected: { return_code: 0 } },
        'passed',
        "path is the system's PATH",
      ],
      ['stdin', { command: 'node cat.cjs', stdin: 'é温\nb', expected: prints('é温\nb') }],
      [
        'write',
        {
          steps: [
            { id: 's', command: 'node cat.cjs', background: true },
            { write: { to: 's', text: 'é温' } },
            { wait: 's', expected: prints('é温') },
          ],
        },
      ],
    ],
    { env: { TOOL_HOME: 'theirs', X: 'inherited' } },
  );
});

// Wine's taskkill cannot end a tree, so there it fails every time.
windowsTest('processes are stopped, or the step says that they are not', async () => {
  const gone = (name) => ({ command: `node gone.cjs ${name}`, expected: { return_code: 0 } });
  const signals = (name) => ({ steps: [server(name), { signal: { to: 's', name } }] });
  const { cases } = await expectOutcomes([
    ['stop', { steps: [server('stop'), { stop: 's' }, gone('stop')] }],
    [
      'tree',
      {
        steps: [server('tree', 'server.cmd'), { stop: 's' }, gone('tree')],
        after: [{ command: 'copy exit.cjs tree.quit' }],
      },
      ...(isWine ? ['error', '"s" could not be stopped'] : []),
    ],
    ['timeout', { command: 'node server.cjs timeout', timeout: 0.5 }, 'timeout'],
    ['HUP', signals('HUP'), 'error', 'Windows has no signals, so SIGHUP cannot be sent'],
    ['USR1', signals('USR1'), 'error', 'Windows has no signals'],
    ['TERM', signals('TERM'), 'passed', 'was killed and did not see SIGTERM'],
    ['KILL', { steps: [...signals('KILL').steps, gone('KILL')] }],
  ]);
  expect(cases.timeout.return_code).toBeNull();
});
