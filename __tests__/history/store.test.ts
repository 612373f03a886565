import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { expectedSeconds } from '../../src/history/estimates.ts';
import { formatRecords } from '../../src/history/files.ts';
import { readHistory, recordRun } from '../../src/history/store.ts';
import { recordsAfter } from '../../src/history/update.ts';
import { repository } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const FILE = 'cli-test-history.json';
const SAMPLE = readFileSync(join(repository, 'fixtures/formats/history-v1.json'), 'utf8');
const SYMTEST = JSON.stringify({
  version: 1,
  cases: { a: { avg_duration: 40, last_duration: 42, run_count: 9 }, memoryOnly: { peak_memory_bytes: 1 } },
});

const ran = (id, status, duration, more = {}) => ({ id, status, attempts: [{ status, duration }], ...more });
const historyOf = async (folder) => (await readHistory(folder)).history;

test.each([
  ['as stored', SAMPLE],
  ['with a mark and CRLF', `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')],
])('version 1 is read %s', async (_, content) => {
  const { history, warnings } = await readHistory(sandbox({ [FILE]: content }));
  expect(warnings).toEqual([]);
  expect(expectedSeconds(history, 'cantilever~fine')).toBeCloseTo(200.6);
  expect(expectedSeconds(history, 'never ends')).toBe(600);
  expect(expectedSeconds(history, 'constructor')).toBeUndefined();
});

test.each(['history-v1.json', 'history-v1-tolerances.json'])('%s opens whole', async (name) => {
  const content = readFileSync(join(repository, 'fixtures/formats', name), 'utf8');
  const { cases } = await historyOf(sandbox({ [FILE]: content }));
  expect(JSON.parse(formatRecords([...cases.values()]))).toEqual(JSON.parse(content));
});

test('only passing attempts give durations, but a case that only times out counts as long', async () => {
  const folder = sandbox();
  const attempts = [
    { status: 'timeout', duration: 900 },
    { status: 'passed', duration: 12 },
  ];
  const others = [
    ran('slow', 'timeout', 600),
    ran('broken', 'failed', 0.1),
    ran('known', 'failed', 70, { status: 'xfailed' }),
  ];
  for (const result of [
    ran('a', 'passed', 10),
    ...['failed', 'crashed', 'cancelled', 'timeout'].map((status) => ran('a', status, 0.1)),
    ran('a', 'skipped', 0, { attempts: [] }),
    ran('a', 'passed', 0, { flaky: true, attempts }),
    ran('a', 'passed', 500, { flaky: true }),
  ])
    await recordRun(folder, [result, ...others]);
  const history = await historyOf(folder);
  expect(history.cases.get('a')).toMatchObject({ outcomes: 'pfftkk', durations: [10, 12] });
  expect(['a', 'slow', 'broken', 'known'].map((id) => expectedSeconds(history, id))).toEqual([11, 600, undefined, 70]);
});

test('a case keeps its last 20 runs, and a metric in a new unit starts anew', () => {
  let records = [];
  for (let run = 1; run <= 25; run++) {
    const metrics = [
      { name: 'steady', value: run },
      { name: 'time', value: run, unit: run < 24 ? 's' : 'ms' },
    ];
    records = recordsAfter(records, [ran('__proto__', 'passed', run, { metrics })], false);
  }
  const last20 = Array.from({ length: 20 }, (_, index) => index + 6);
  expect(records).toMatchObject([
    { outcomes: 'p'.repeat(20), durations: last20, metrics: [{ values: last20 }, { unit: 'ms', values: [24, 25] }] },
  ]);
});

test('cases that masking gives one id are not recorded', () => {
  expect(recordsAfter([], [ran('as ***', 'passed', 1), ran('as ***', 'passed', 90)], false)).toEqual([]);
});

test('the cases not seen for longest go first', () => {
  const aged = (days) => ({
    id: `${days}`,
    seen: Math.floor(Date.now() / 1000) - days * 86_400,
    outcomes: 'p',
    durations: [1],
  });
  const records = recordsAfter([400, 30, 2, 9].map(aged), [ran('now', 'passed', 1)], false);
  expect(records.map(({ id }) => id)).toEqual(['now', '2', '9', '30']);
  const text = formatRecords(records, 200);
  expect(text.length).toBeLessThanOrEqual(200);
  expect(JSON.parse(text).cases.map(({ id }) => id)).toEqual(['now', '2']);
});

test('.symtest is read and never written, and a reset outlasts it', async () => {
  const folder = sandbox({ '.symtest': SYMTEST });
  await recordRun(folder, [ran('b', 'passed', 3), ran('c', 'passed', 4)]);
  expect(expectedSeconds(await historyOf(folder), 'a')).toBe(40);
  await recordRun(folder, [ran('a', 'failed', 1), ran('b', 'passed', 8)], { updateHistory: true });
  const history = await historyOf(folder);
  expect(['a', 'b', 'c'].map((id) => expectedSeconds(history, id))).toEqual([undefined, 8, 4]);
  expect(readFileSync(join(folder, '.symtest'), 'utf8')).toBe(SYMTEST);
});

test.each(['', '{"version":1,"cas', 'null', '{"version":1,"cases":[{"id":3}]}', '{"version":0,"cases":[]}'])(
  'a damaged file is set aside, and only by a writer: %j',
  async (content) => {
    const folder = sandbox({ [FILE]: content, '.symtest': '{' });
    expect((await readHistory(folder)).warnings.map(({ message }) => message)).toEqual(
      Array(2).fill(expect.stringContaining('is damaged')),
    );
    expect(readdirSync(folder).sort()).toEqual(['.symtest', FILE]);
    const [warning] = await recordRun(folder, [ran('a', 'passed', 1)]);
    expect(readFileSync(join(folder, /set aside as (\S+)/.exec(warning.message)[1]), 'utf8')).toBe(content);
    expect(expectedSeconds(await historyOf(folder), 'a')).toBe(1);
  },
);

test('a newer file is left alone', async () => {
  const folder = sandbox({ [FILE]: '{"version":2}' });
  expect(await recordRun(folder, [ran('a', 'passed', 1)])).toMatchObject([
    { message: expect.stringMatching(/version 2.*left alone/) },
  ]);
  expect(readdirSync(folder)).toEqual([FILE]);
  expect(readFileSync(join(folder, FILE), 'utf8')).toBe('{"version":2}');
});

test('writers at the same time lose nothing', async () => {
  const folder = sandbox();
  const writers = Array.from({ length: 10 }, (_, index) =>
    recordRun(folder, [ran('all', 'passed', index), ran(`own ${index}`, 'passed', 1)]),
  );
  expect((await Promise.all(writers)).flat()).toEqual([]);
  const { cases } = await historyOf(folder);
  expect([cases.size, cases.get('all').durations.length]).toEqual([11, 10]);
});

test("what dead runs have left is cleared, but another machine's fresh lock holds", async () => {
  const ended = execa(process.execPath, ['-e', '']);
  await ended;
  const here = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
  const folder = sandbox({ [`.history-lock-${here}-${ended.pid}-aa`]: '', [`.${FILE}.0123456789ab.tmp`]: '{' });
  const foreign = join(folder, `.history-lock-00-${ended.pid}-bb`);
  writeFileSync(foreign, '');
  const record = () => recordRun(folder, [ran('a', 'passed', 1)], { signal: AbortSignal.timeout(200) });
  expect(await record()).toMatchObject([{ message: expect.stringContaining('another run keeps it locked') }]);
  utimesSync(foreign, new Date(0), new Date(0));
  expect(await record()).toEqual([]);
  expect(readdirSync(folder)).toEqual([FILE]);
});
