import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareContents } from '../../support/compare.ts';

/** The same number with too many digits for the scanner, so that it is read as an exact decimal. */
const unscannable = (text) => text.replace(/^[+-]?/, `$&${'0'.repeat(41)}`);

const digits = fc.noBias(fc.integer({ min: -99_999_999, max: 99_999_999 }));
const pair = fc.oneof(
  fc
    .tuple(digits, fc.constantFrom(0, 1, -7, 913, 50_021), fc.constantFrom('', 'e-9', 'D+02'))
    .map(([n, off, power]) => [`${n}${power}`, `${n + off}${power}`]),
  // On the bound of `atol`, and to either side of it.
  fc.constantFrom(['0.1', '0.35'], ['0.1', '0.350000000001'], ['0.1', '0.349999999999']),
  fc.constantFrom(['0', '-0.0'], ['1.50', '1.5'], ['0.0', '0.0'], ['9007199254740992', '9007199254740993']),
);
const record = fc.record({
  attribute: pair,
  list: fc.array(fc.tuple(pair, fc.constantFrom(' ', ', ', ';', '\n', '\r\n')), { minLength: 1, maxLength: 5 }),
  only: fc.constantFrom(undefined, undefined, undefined, undefined, undefined, undefined, 0, 1),
});
const options = fc.record(
  {
    rtol: fc.constantFrom(0, 1e-6, 1e-2),
    atol: fc.constantFrom(0, 0.25, 1e12),
    relative_to: fc.constantFrom('block', 'column'),
    exact_integers: fc.boolean(),
    fields: fc.constantFrom({ '@x': { rtol: 1e-3 } }, { '/r/p[2]': { atol: 5 } }),
    ignore: fc.constantFrom(['/r/p[1]/v'], ['@x']),
  },
  { requiredKeys: ['rtol'] },
);

function documentOf(records, side, write) {
  const elements = records
    .filter(({ only = side }) => only === side)
    .map(({ attribute, list }) => {
      const text = list.map(([numbers, gap]) => write(numbers[side]) + gap).join('');
      return `<p x="${write(attribute[side])}"><v>${text}</v></p>\n`;
    });
  return `<r>${elements.join('')}</r>`;
}

async function outcome(records, given, write) {
  const result = await compareContents('xml', documentOf(records, 0, write), documentOf(records, 1, write), given);
  return {
    identical: result.identical,
    count: result.difference_count,
    line: result.baseline_line,
    places: result.differences.map(({ position }) => position),
    numbers: result.numbers.map(({ name, compared, differing, worst }) => [name, compared, differing, worst?.position]),
  };
}

test('scanned numbers give the verdict, counts and worst place of exact ones', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(record, { maxLength: 6 }), options, async (records, given) => {
      expect(await outcome(records, given, String)).toEqual(await outcome(records, given, unscannable));
    }),
  );
});

test('a path with an index holds for that element alone, however often its name came before', async () => {
  const rows = (value) => `<r>${`<p><v>${value}</v></p>`.repeat(5)}</r>`;
  const given = { ignore: ['/r/p[2]'], fields: { '/r/p[4]': { atol: 1 } } };
  const { differences } = await compareContents('xml', rows(1.5), rows(1.6), given);
  expect(differences.map(({ position }) => position)).toEqual(['/r/p[1]/v', '/r/p[3]/v', '/r/p[5]/v']);
});

test('the first of several elements has its index, though the second is not yet needed', async () => {
  const rows = (value) => `<r><p>${value}</p>${'<q/>'.repeat(10_000)}<p/></r>`;
  expect((await compareContents('xml', rows(1), rows(2))).differences[0].position).toBe('/r/p[1]');
});
