import { expect, test } from 'vitest';
import { tally } from '../../src/results/totals.ts';
import { joinLegs } from '../../src/shard/join.ts';

const GIVEN = { 1: 'ac', 2: 'b', 3: '' };

/** A capital letter in `ran` is a case that failed. */
function leg(index, { given = GIVEN[index], ran = given, at = 0, errors = [], ...shard } = {}) {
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
  ['a whole set', [leg(2), leg(1)]],
  ['a leg that was run again', [leg(2, second), leg(1, first), leg(2, { ...first, ran: 'B' })]],
  ['a leg that was run again outside GitHub', [leg(2, { at: 11 }), leg(1), leg(2, { ran: 'B' })]],
  ['a new plan of fewer shards', [leg(1, old), leg(2, old), leg(3, old), leg(1, second), leg(2, second)]],
])('%s passes, in file order', (_, legs) => {
  const { conclusion, errors, details, warnings } = joinLegs(legs);
  expect({ conclusion, errors, ids: details.map(({ id }) => id).join('') }).toEqual({
    conclusion: 'success',
    errors: [],
    ids: 'abc',
  });
  expect(warnings.filter(({ message }) => message.includes('said by all'))).toEqual([{ message: 'said by all' }]);
});

test.each([
  ['a missing shard', [leg(1)], /no results from shard 2\/2.*1 case of 3 never ran/s],
  ['a missing empty shard', [leg(1, { count: 3 }), leg(2, { count: 3 })], /no results from shard 3\/3/],
  ['a case that is not reported', [leg(1, { ran: 'a' }), leg(2)], /never ran: "c" \(shard 1\/2\)/],
  ['a case in two shards', [leg(1), leg(2, { ran: 'ba' })], /ran twice: "a" \(shard 1\/2 and 2\/2\)/],
  [
    'two plans',
    [leg(1), leg(2, { given: 'c', fingerprint: 'two' })],
    /2 different plans.*ran twice: "c".*1 case of 3 never ran/s,
  ],
  ['an old plan in place of a missing leg', [leg(1, second), leg(2, old)], /different plans/],
  ['a cancelled leg', [leg(1), leg(2, { cancelled: true })], /shard 2\/2 was cancelled/],
  ["a leg's own error", [leg(1), leg(2, { errors: [{ message: 'teardown' }] })], /shard 2\/2: teardown/],
  ['a leg that fails without a reason', [leg(1), { ...leg(2), conclusion: 'failure' }], /do not say why/],
  [
    'a newer pass on another system',
    [leg(1, first), leg(2, { ...first, ran: 'B' }), leg(2, { ...second, system: 'darwin-arm64' })],
    /failure on linux-x64, success on darwin/,
  ],
  [
    'two jobs of one attempt, and a re-run',
    [leg(1, first), leg(2, first), leg(2, { ...first, at: 50, ran: 'B' }), leg(2, second)],
    /3 results that are not re-runs/,
  ],
  ['two runs at the same time', [leg(1), leg(2, { ran: 'B' }), leg(2, { at: 5 })], /not re-runs/],
])('%s fails, saying which', (_, legs, expected) => {
  const { conclusion, errors } = joinLegs(legs);
  expect(conclusion).toBe('failure');
  expect(errors.map(({ message }) => message).join('\n')).toMatch(expected);
});

test('a re-run that fails counts too', () => {
  expect(joinLegs([leg(1, first), leg(2, { ...second, ran: 'B' }), leg(2, first)])).toMatchObject({
    failed: 1,
    errors: [],
  });
});
