// Accounts for every written check. It reads what was written, not the tables of checks, so it sees one that they lack.
import { compareOptionsSchema } from '../compare/schema.ts';
import type { Located, Path } from '../schema/located.ts';
import type { Expected } from './schema.ts';
import type { CheckOutcome, CheckResult } from './types.ts';

/** Keys that say how or where to make the text checks beside them. */
const SETTINGS = ['path', 'exists', ...Object.keys(compareOptionsSchema.shape)];

const keysOf = (map: object = {}): string[] =>
  Object.entries(map).flatMap(([key, value]) => (value === undefined || value === null ? [] : key));

const textChecksAt = (path: Path, checks?: object): Path[] =>
  keysOf(checks).flatMap((key) => (SETTINGS.includes(key) ? [] : [[...path, key]]));

function writtenChecks(expected: Expected): Path[] {
  const {
    stdout,
    stderr,
    output,
    screen,
    files = [],
    compare_files,
    output_contains,
    output_matches,
    ...others
  } = expected;
  const lists = Object.entries({ files, compare_files, output_contains, output_matches });
  return [
    ...keysOf(others).map((key) => [key]),
    ...Object.entries({ stdout, stderr, output, screen }).flatMap(([stream, checks]) => textChecksAt([stream], checks)),
    ...lists.flatMap(([key, items]) => items?.map((_, index) => [key, index]) ?? []),
    ...files.flatMap((checks, index) => textChecksAt(['files', index], checks)),
  ];
}

function stateOf(check: Path, results: readonly CheckResult[]): CheckOutcome['state'] {
  const own = results.filter(({ path }) => check.every((step, at) => path?.[at] === step));
  // A missing baseline fails its check as a wrong one does: an update can mend both.
  const kinds = own.map(({ kind, baseline }) => (kind === 'error' && baseline && !baseline.unfit ? 'failed' : kind));
  if (kinds.includes('failed') || kinds.includes('crashed')) return 'failed';
  if (kinds.includes('waived')) return 'waived';
  return kinds.includes('held') && !kinds.includes('error') ? 'held' : 'not made';
}

export function outcomesOf({ value, at }: Located<Expected>, results: readonly CheckResult[]): CheckOutcome[] {
  return writtenChecks(value).map((path) => ({
    name: path.filter((step) => typeof step === 'string').join('.'),
    place: at(...path),
    state: stateOf(path, results),
  }));
}
