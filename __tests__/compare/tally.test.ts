import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Recorder } from '../../src/compare/recorder.ts';
import { NumberTally } from '../../src/compare/tally.ts';
import { Tolerances } from '../../src/compare/tolerance.ts';
import { runs } from '../support/seed.ts';

const RULE = { rtol: 1e-5, atol: 1e-8 };
const tallyOf = (rule) => new NumberTally('d', rule, (index) => `[${index}]`);

const value = fc.oneof({ weight: 200, arbitrary: fc.integer({ min: -99, max: 99 }) }, fc.double());
const pair = fc.tuple(value, fc.constantFrom(0, 0, 1e-9, 1e-6, 1e-3), fc.nat(9), fc.nat(500));
const series = fc.array(pair, { maxLength: 3000, size: 'max' }).map((pairs) => ({
  baseline: Float64Array.from(pairs, ([b]) => b),
  actual: Float64Array.from(pairs, ([b, gap, times, luck]) => (luck === 77 ? Number.NaN : b + gap * times)),
}));
const rule = fc.record({
  rtol: fc.constantFrom(0, 1e-5, 1),
  atol: fc.constantFrom(0, 1e-8, 1, 1e300),
  relative_to: fc.constantFrom('value', 'block'),
  exact_integers: fc.boolean(),
  data_filter: fc.constantFrom(undefined, undefined, undefined, '>0'),
});

/** Sums depend on their order in the last digits. */
const rounded = ({ mean_absolute_error, rms_error, ...rest }) => ({
  ...rest,
  sums: [mean_absolute_error, rms_error].map((sum) => sum && Math.fround(sum)),
});

function blindTo(tally) {
  const { fields, whole_number, whole_number_count } = tally.blindSpots() ?? {};
  return { fields, hasExample: whole_number !== undefined, whole_number_count };
}

test('arrays give the figures that single values give', () => {
  fc.assert(
    fc.property(series, rule, fc.nat(3000), fc.boolean(), ({ baseline, actual }, options, cut, whole) => {
      const { general } = new Tolerances(options, RULE, new Recorder());
      const scale = Math.max(0, ...baseline.filter(Number.isFinite).map(Math.abs));
      const [slow, fast] = [0, 1].map(() => Object.assign(tallyOf(general), { scale, whole }));
      for (const [index, b] of baseline.entries()) slow.add(b, actual[index], index);
      fast.addArrays(baseline.subarray(0, cut), actual.subarray(0, cut), 0);
      fast.addArrays(baseline.subarray(cut), actual.subarray(cut), cut);
      expect(rounded(fast.summary())).toEqual(rounded(slow.summary()));
      expect([fast.examples, fast.hiddenByFilter]).toEqual([slow.examples, slow.hiddenByFilter]);
      expect(blindTo(fast)).toEqual(blindTo(slow));
    }),
    { numRuns: runs(100), endOnFailure: true },
  );
});

test('the tolerances on offer do pass', () => {
  const summaryWith = (changes) => {
    const tally = tallyOf({ ...RULE, ...changes });
    tally.addArrays(Float64Array.of(1, 200, 3), Float64Array.of(1.5, 210, 3), 0);
    return tally.summary();
  };
  const { passing_rtol, passing_atol, ...figures } = summaryWith({});
  expect(figures).toMatchObject({ compared: 3, differing: 2, max_absolute_error: 10, max_relative_error: 0.5 });
  expect([passing_rtol, passing_atol]).toEqual([0.5, 10]);
  expect(summaryWith({ rtol: passing_rtol }).differing + summaryWith({ atol: passing_atol }).differing).toBe(0);
});

test.each([1, 1e-200, 1e200])('the mean and RMS hold for errors near %d', (unit) => {
  const tally = tallyOf(RULE);
  tally.addArrays(new Float64Array(4), Float64Array.of(0, 3 * unit, 0, -4 * unit), 0);
  const { mean_absolute_error, rms_error } = tally.summary();
  expect([mean_absolute_error / unit, rms_error / unit]).toEqual([expect.closeTo(1.75, 12), expect.closeTo(2.5, 12)]);
});
