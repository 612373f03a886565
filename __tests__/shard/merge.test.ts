import { expect, test } from 'vitest';
import { tally } from '../../src/results/totals.ts';
import { mergeRuns } from '../../src/shard/merge.ts';

const GIVEN = { 1: 'ac', 2: 'b', 3: '' };

/** A capital letter in `ran` is a case that failed. */
function run(index, { given = GIVEN[index], ran = given, at = 0, errors = [], ...shard } = {}) {
  const details = [...ran].map((letter) => ({ id: letter.toLowerCase(), status: letter < 'a' ? 'failed' : 'passed' }));
  const cases = [...given].map((id) => ({ id, position: 'abc'.indexOf(id) }));
  return {
    ...tally(details, errors),
    started_at: new Date(at * 1000).toISOString(),
    duration: 10,
    errors,
    warnings: [{ message: 'said by all' }],
    details,
    shard: { index, count: 2, fingerprint: 'one', selected: 3, system: 'linux-x64', cases, ...shard },
  };
}
const [first, second] = [{ run_attempt: 1 }, { run_attempt: 2, at: 99 }];
const old = { ...first, count: 3, fingerprint: 'old' };

test.each([
  ['a whole set', [run(2), run(1)]],
  ['a shard that was run again', [run(2, second), run(1, first), run(2, { ...first, ran: 'B' })]],
  ['a shard that was run again outside GitHub', [run(2, { at: 11 }), run(1), run(2, { ran: 'B' })]],
  ['a new plan of fewer shards', [run(1, old), run(2, old), run(3, old), run(1, second), run(2, second)]],
])('%s passes, in file order', (_, runs) => {
  const { conclusion, errors, details, warnings } = mergeRuns(runs);
  expect({ conclusion, errors, ids: details.map(({ id }) => id).join('') }).toEqual({
    conclusion: 'success',
    errors: [],
    ids: 'abc',
  });
  expect(warnings.filter(({ message }) => message.includes('said by all'))).toEqual([{ message: 'said by all' }]);
});

test.each([
  ['a missing shard', [run(1)], /no results from shard 2\/2.*1 case of 3 never ran/s],
  ['a missing empty shard', [run(1, { count: 3 }), run(2, { count: 3 })], /no results from shard 3\/3/],
  ['a case that is not reported', [run(1, { ran: 'a' }), run(2)], /never ran: "c" \(shard 1\/2\)/],
  ['a case in two shards', [run(1), run(2, { ran: 'ba' })], /ran twice: "a" \(shard 1\/2 and 2\/2\)/],
  [
    'two plans',
    [run(1), run(2, { given: 'c', fingerprint: 'two' })],
    /2 different plans.*ran twice: "c".*1 case of 3 never ran/s,
  ],
  ['an old plan in place of a missing shard', [run(1, second), run(2, old)], /different plans/],
  ['a cancelled shard', [run(1), run(2, { cancelled: true })], /shard 2\/2 was cancelled/],
  ["a shard's own error", [run(1), run(2, { errors: [{ message: 'teardown' }] })], /shard 2\/2: teardown/],
  ['a shard that fails without a reason', [run(1), { ...run(2), conclusion: 'failure' }], /do not say why/],
  [
    'a newer pass on another system',
    [run(1, first), run(2, { ...first, ran: 'B' }), run(2, { ...second, system: 'darwin-arm64' })],
    /failure on linux-x64, success on darwin/,
  ],
  [
    'two jobs of one attempt, and a re-run',
    [run(1, first), run(2, first), run(2, { ...first, at: 50, ran: 'B' }), run(2, second)],
    /3 results that are not re-runs/,
  ],
  ['two runs at the same time', [run(1), run(2, { ran: 'B' }), run(2, { at: 5 })], /not re-runs/],
])('%s fails, saying which', (_, runs, expected) => {
  const { conclusion, errors } = mergeRuns(runs);
  expect(conclusion).toBe('failure');
  expect(errors.map(({ message }) => message).join('\n')).toMatch(expected);
});

test('a re-run that fails counts too', () => {
  expect(mergeRuns([run(1, first), run(2, { ...second, ran: 'B' }), run(2, first)])).toMatchObject({
    failed: 1,
    errors: [],
  });
});

test('a merge has the commit, system and version only where its shards agree', () => {
  const merge = (one, two, system = 'linux-x64') =>
    mergeRuns([
      { ...run(1), ...one },
      { ...run(2, { system }), ...two },
    ]);
  const [a, b] = [
    { commit: 'aaa', tool_version: '1.1.0' },
    { commit: 'bbb', tool_version: '1.2.0' },
  ];
  expect(merge(a, a)).toMatchObject({ ...a, system: 'linux-x64', warnings: [{ message: 'said by all' }] });
  const unknown = { commit: undefined, tool_version: undefined };
  expect(merge(a, {})).toMatchObject({ ...unknown, system: 'linux-x64', warnings: [{ message: 'said by all' }] });
  const mixed = merge(a, b, 'darwin-arm64');
  expect(mixed).toMatchObject({ ...unknown, system: undefined, conclusion: 'success', shards: [a, b] });
  expect(mixed.warnings[0].message).toBe('the shards tested 2 different commits: 1/2 ran aaa; 2/2 ran bbb');
  expect(mixed.details.map(({ shard }) => shard)).toEqual([1, 2, 1]);
});
