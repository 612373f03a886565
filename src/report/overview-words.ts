// The phrases of an overview, as plain text.
import { formatFigure, formatShare } from '../compare/describe.ts';
import type { CaseResult } from '../results/types.ts';
import { formatCount, listSome, plural } from '../text/format.ts';
import type { Excess } from './cause.ts';
import type { FailedCase, Group, RisingShare } from './overview.ts';

/** Rounded up, so that nothing past the tolerance reads as once the tolerance. */
function formatTimes(times: number): string {
  if (times >= 1e6) return formatFigure(times);
  const unit = 10 ** (Math.floor(Math.log10(times)) - 1);
  return times < 10 ? String(Math.ceil(times * 10 - 1e-9) / 10) : formatCount(Math.round(times / unit) * unit);
}

/** Such as `1.4 times the tolerance`. With `least`, it is a range. */
export function describeExcess(most: Excess, least = most): string {
  if (most.times === Infinity)
    return least.times === Infinity ? 'beyond any tolerance' : `from ${describeExcess(least)} to beyond any tolerance`;
  const range = (low: string, high: string) => (low === high ? high : `${low} to ${high}`);
  if (most.times === undefined) {
    const [low, high] = [least, most].map(({ relativeError }) =>
      Number.isFinite(relativeError) ? relativeError : null,
    );
    return `relative error ${range(formatFigure(low ?? null), formatFigure(high ?? null))}, with no tolerance`;
  }
  if (least.times === undefined) return `up to ${formatTimes(most.times)} times the tolerance`;
  return `${range(formatTimes(least.times), formatTimes(most.times))} times the tolerance`;
}

/** Empty unless the group's numbers differ. */
export function describeRange({ cases }: Group): string {
  const most = cases[0]?.excess;
  return most ? describeExcess(most, cases.at(-1)?.excess) : '';
}

/** Such as `2 new, 5 failed last time too`. Empty without a history. */
export function describeNews(cases: readonly FailedCase[]): string {
  const countOf = (wanted: boolean | undefined) => cases.filter(({ isNew }) => isNew === wanted).length;
  if (countOf(undefined) === cases.length) return '';
  const counts = { new: countOf(true), 'failed last time too': countOf(false), 'not run before': countOf(undefined) };
  return Object.entries(counts)
    .flatMap(([label, count]) => (count === 0 ? [] : cases.length === 1 ? label : `${formatCount(count)} ${label}`))
    .join(', ');
}

/** Such as `40 failures with 9 causes: 2 new, 38 failed last time too`. */
export function describeTotals(groups: readonly Group[]): string {
  const cases = groups.flatMap((group) => group.cases);
  const news = describeNews(cases);
  return `${plural(cases.length, 'failure')} with ${plural(groups.length, 'cause')}${news && `: ${news}`}`;
}

const NAMED_CASES = 3;

/** Such as `a, b, c and 4 more`. */
export function namesOf({ cases }: Group, nameOf: (result: CaseResult) => string): string {
  return listSome(
    cases.map(({ result }) => nameOf(result)),
    NAMED_CASES,
  );
}

export const RISING_TITLE = 'Passing, but using more and more of the tolerance';

const SHARES_SHOWN = 4;

/** Such as `12%, 30%, 55%, now 80%`. */
export function describeRise({ values, value }: RisingShare): string {
  return [...values.slice(-SHARES_SHOWN).map(formatShare), `now ${formatShare(value)}`].join(', ');
}
