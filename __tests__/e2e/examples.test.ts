import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { repository, runCases } from '../support/cli.ts';
import { needs } from '../support/needs.ts';
import { unzip } from '../support/unzip.ts';

const withRedis = needs('redis-server', 'redis-server', '--version');
const withNginx = needs(
  'nginx-light, curl and openssl',
  'sh',
  '-c',
  '/usr/sbin/nginx -v && curl -V && openssl version',
);

const PASSWORD = `open sesame ${randomUUID()}`;

/** Redis and nginx write their titles over their environment, so a process is known by its working folder. */
function processesIn(folder) {
  return readdirSync('/proc').filter((pid) => {
    try {
      return `${readlinkSync(`/proc/${pid}/cwd`).replace(/ \(deleted\)$/, '')}/`.startsWith(`${folder}/`);
    } catch {
      return false;
    }
  });
}

/** Runs a copy of an example, in which `fault` replaces a text of one file, and sees that nothing is left. */
async function runExample(name, fault) {
  const source = join(repository, 'fixtures/examples', name);
  const files = Object.fromEntries(readdirSync(source).map((file) => [file, readFileSync(join(source, file), 'utf8')]));
  if (fault) {
    expect(files[fault.file]).toContain(fault.replace);
    files[fault.file] = files[fault.file].replace(fault.replace, () => fault.with);
  }
  const run = await runCases(files['cases.yaml'], {
    files,
    args: ['-j', '4', '--strict', '--verbose', '--mask', PASSWORD],
    env: { PASSWORD },
  });
  expect(run.exitCode, run.all).toBe(fault ? 1 : 0);
  const attempts = run.results.details.flatMap(({ attempts }) => attempts);
  const isolated = attempts.flatMap(({ output_dir }) => (output_dir ? dirname(output_dir) : []));
  expect(isolated.filter(existsSync)).toEqual([]);
  if (process.platform === 'linux') expect([run.folder, ...isolated].flatMap(processesIn)).toEqual([]);
  const failed = run.results.details.filter(({ status }) => status !== 'passed');
  const lines = files['cases.yaml'].split('\n');
  const faultyLines = failed.flatMap(({ failures }) => failures.map(({ line }) => lines[line - 1].trim()));
  return { ...run, failed, faultyLines };
}

const zipOf = ({ folder }, { archive }) => unzip(join(folder, '.cli-test', archive.path));
const textOf = (entries) =>
  Object.values(entries)
    .map(({ text }) => text)
    .join('\n');

withRedis('events: passes', async () => {
  expect((await runExample('events')).results.passed).toBe(1);
});

withRedis('events: fails if an event of another channel arrives', async () => {
  const run = await runExample('events', {
    file: 'cases.yaml',
    replace: 'SUBSCRIBE orders',
    with: 'SUBSCRIBE orders refunds',
  });
  expect(run.faultyLines, run.all).toContain('not_contains: refunded');
  expect(run.failed[0].message).toContain('"message","refunds","refunded 0977"');
  expect(textOf(zipOf(run, run.failed[0]))).toContain('Ready to accept connections');
});

withRedis('delivery: passes', async () => {
  expect((await runExample('delivery')).results.passed).toBe(1);
});

withRedis('delivery: fails if the event is lost with its consumer', async () => {
  const run = await runExample('delivery', {
    file: 'cases.yaml',
    replace: 'first STREAMS',
    with: 'first NOACK STREAMS',
  });
  expect(run.faultyLines, run.all).toEqual([expect.stringContaining('in_order: ["{event}", anvil]')]);
  expect(run.failed[0].status).toBe('failed');
});

withRedis('delivery: fails if the event comes again at the end', async () => {
  const run = await runExample('delivery', {
    file: 'cases.yaml',
    replace: 'XACK orders billing {event}',
    with: 'XLEN orders',
  });
  expect(run.faultyLines, run.all).toEqual([expect.stringContaining('not_contains: anvil')]);
});

withNginx('auth: passes', async () => {
  const { statuses } = await runExample('auth');
  const ids = ['login~right', 'login~wrong', 'login~missing', 'token~fresh', 'token~expired'];
  expect(statuses).toEqual(Object.fromEntries(ids.map((id) => [id, 'passed'])));
});

withNginx('auth: fails if the server asks for no password', async () => {
  const { failed } = await runExample('auth', {
    file: 'nginx.conf',
    replace: 'auth_basic shop',
    with: 'auth_basic off',
  });
  expect(failed.map(({ id }) => id)).toEqual(['login~wrong', 'login~missing']);
  for (const { message } of failed) expect(message).toContain('HTTP/1.1 401');
});

withNginx('auth: fails if an expired token is let in, and keeps the password out of every report', async () => {
  const leak = `return 200 "the password is ${PASSWORD}"`;
  const run = await runExample('auth', { file: 'nginx.conf', replace: 'return 410', with: leak });
  expect(run.failed).toMatchObject([{ id: 'token~expired', message: expect.stringContaining('410 Gone') }]);
  const output = join(run.folder, '.cli-test');
  const names = readdirSync(output).filter((name) => /^(results|junit|report)\./.test(name));
  expect(names).toEqual(expect.arrayContaining(['results.json', 'junit.xml']));
  const reports = names.map((name) => readFileSync(join(output, name), 'utf8'));
  for (const text of [run.all, ...reports, textOf(zipOf(run, run.failed[0]))]) {
    expect(text).toContain('the password is ***');
    expect(text).not.toContain(PASSWORD.split(' ').at(-1));
  }
});

const withTerminals = needs(
  'python3, openssl, less and git, on Linux on x64',
  'sh',
  '-c',
  'test "$(uname -sm)" = "Linux x86_64" && python3 -V && openssl version && less -V && git version',
);

withTerminals('terminal: passes', async () => {
  expect((await runExample('terminal')).results).toMatchObject({ passed: 5, skipped: 0 });
});

withTerminals('terminal: fails if the pager shows a wrong line, and shows its screen', async () => {
  const run = await runExample('terminal', { file: 'cases.yaml', replace: 'Neptune\n', with: 'Pluto\n' });
  expect(run.faultyLines, run.all).toEqual([expect.stringContaining('in_order: [Saturn, Uranus, Neptune]')]);
  expect(run.failed[0].message).toMatch(/\| Pluto\n +\| \(END\)/);
});

withTerminals('terminal: fails if the prompt echoes the password, and masks it', async () => {
  const run = await runExample('terminal', {
    file: 'cases.yaml',
    replace: 'command: openssl pkeyutl -decrypt',
    with: 'run: echo Enter pass phrase for key.pem:; openssl pkeyutl -decrypt -passin stdin',
  });
  expect(run.faultyLines, run.all).toEqual(Array(2).fill(expect.stringContaining('not_contains: "{typed}"')));
  expect(run.all).toContain('| ***');
  expect(run.all + textOf(zipOf(run, run.failed[0]))).not.toContain(PASSWORD.split(' ').at(-1));
});

const DECKS = '/usr/share/doc/calculix-ccx-test/examples/test';
const withCalculix = needs('calculix-ccx and calculix-ccx-test', 'sh', '-c', `command -v ccx && test -d ${DECKS}`);

withCalculix("CalculiX's own decks pass, and a changed one fails by its numbers", async () => {
  const yaml = readFileSync(join(repository, 'fixtures/examples/calculix/cases.yaml'), 'utf8');
  const run = (files, ...variables) =>
    runCases(yaml, { files, args: ['-j', '2', '--strict', ...variables.flatMap((each) => ['--var', each])] });
  const own = await run({}, 'which={achtel2,beam8f,beam8p,changesurfbeh}');
  expect([own.exitCode, own.results.passed], own.all).toEqual([0, 4]);

  const read = (name) =>
    execFileSync(
      'gzip',
      [
        '-dcf',
        join(
          DECKS,
          readdirSync(DECKS).find((file) => file.startsWith(name)),
        ),
      ],
      { encoding: 'utf8' },
    );
  const deck = read('achtel2.inp');
  const stiffer = deck.replace('210000.', '212100.');
  expect(stiffer).not.toBe(deck);
  const { cases } = await run({ 'mine/a.inp': stiffer, 'mine/a.dat.ref': read('achtel2.dat.ref') }, 'decks=mine');
  expect(cases['ccx~a']).toMatchObject({
    status: 'failed',
    message: expect.stringMatching(/values differ.*input: mine\/a.inp/s),
  });
});
