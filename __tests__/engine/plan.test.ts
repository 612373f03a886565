import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseOptions } from '../../src/engine/options.ts';
import { planShards } from '../../src/engine/plan.ts';
import { takeShard } from '../../src/shard/take.ts';
import { readTimings } from '../../src/shard/timings.ts';
import { loadSuite } from '../../src/suite/load.ts';
import { repository } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { runs } from '../support/seed.ts';

function optionsFor(cases, more = {}) {
  const test_cases = cases.map((keys, at) => ({ name: `c${at}`, command: 'git', ...keys }));
  return parseOptions({ cases: ['a.json'], workspace: sandbox({ 'a.json': JSON.stringify({ test_cases }) }), ...more });
}
const timed = (estimated_time, more = {}) => ({ resources: { estimated_time, ...more } });
const planOf = async (cases, more) => (await planShards(optionsFor(cases, more))).plan;
const idsOf = ({ shards }) => shards.map(({ cases }) => cases);
const sample = join(repository, 'fixtures/formats/timings-v1.json');

test('shards take what the plan says, once each, with their dependencies, wherever the files are', async () => {
  const one = fc.record({ seconds: fc.option(fc.nat(99), { nil: undefined }), needs: fc.nat(99), mac: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(
      fc.array(one, { minLength: 1, maxLength: 25, size: 'max' }),
      fc.integer({ min: 1, max: 6 }),
      async (given, count) => {
        const cases = given.map(({ seconds, needs }, at) => ({
          ...timed(seconds),
          depends_on: needs < at ? [`c${needs}`] : [],
        }));
        const plan = await planOf(cases, { shards: count });
        expect(idsOf(plan).flat().sort()).toEqual(given.map((_, at) => `c${at}`).sort());
        const elsewhere = await loadSuite(
          optionsFor(cases.map((keys, at) => (given[at].mac ? { ...keys, platforms: 'macos' } : keys))),
        );
        for (const [at, planned] of idsOf(plan).entries()) {
          const taken = await takeShard(elsewhere.cases, { shard: { index: at + 1, count } });
          expect(taken.cases.map(({ id }) => id)).toEqual(planned);
          expect(taken.shard.fingerprint).toBe(plan.fingerprint);
          expect(planned).toEqual(expect.arrayContaining(taken.cases.flatMap(({ dependencies }) => dependencies)));
        }
      },
    ),
    { numRuns: runs(30) },
  );
});

test('a case weighs its cores times its estimate, else its timing, else the median', async () => {
  expect(idsOf(await planOf([timed(10, { cpu_cores: 3 }), timed(10), timed(10), {}], { shards: 2 }))).toEqual([
    ['c0'],
    ['c1', 'c2', 'c3'],
  ]);
  const cases = [{ name: 'cantilever~fine' }, { name: 'cantilever~coarse', ...timed(100) }];
  const { shards } = await planOf(cases, { shards: 2, timings: sample });
  expect(shards.map(({ seconds }) => seconds)).toEqual([204.25, 100]);
});

test('a target gives the fewest shards that meet it, and warns when none do', async () => {
  const cases = Array.from({ length: 12 }, () => timed(10));
  expect((await planOf(cases, { targetSeconds: 35 })).matrix).toEqual({ shard: ['1/4', '2/4', '3/4', '4/4'] });
  expect((await planOf(cases, { targetSeconds: 35, cpuCores: 4 })).shards).toHaveLength(1);
  const long = await planOf([timed(500), ...cases], { targetSeconds: 35 });
  expect(long).toMatchObject({ shards: [{}, {}], warnings: [{ message: expect.stringContaining('cannot be split') }] });
  const many = await planOf(Array(300).fill(timed(10)), { targetSeconds: 1 });
  expect(many.shards.length).toBeLessThanOrEqual(256);
  expect(many.warnings).toMatchObject([{ message: expect.stringContaining('at most 256') }]);
});

test('the sample of the timings opens, and a file of another kind is not replaced', async () => {
  expect((await readTimings(sample)).get('cantilever~fine')).toBe(204.25);
  const timings = join(sandbox({ 'mine.json': '{"a": 1}' }), 'mine.json');
  await expect(planOf([{}], { shards: 1, timings, historyDir: 'h' })).rejects.toThrow('is not a timings file');
  expect(readFileSync(timings, 'utf8')).toBe('{"a": 1}');
});

test.each(['0/4', '5/4', '2', '1/257', '1/2@x', '-1/2'])('the shard %s is refused', (shard) => {
  expect(() => parseOptions({ cases: ['a'], shard })).toThrow('shard must be I/N');
});
