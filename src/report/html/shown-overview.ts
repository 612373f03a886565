// The overview as the page carries it: in words, and with indexes for its cases.
import type { CaseResult } from '../../results/types.ts';
import { byExcess } from '../cause.ts';
import type { Overview } from '../overview.ts';
import { describeExcess, describeNews, describeRange, describeRise, describeTotals } from '../overview-words.ts';
import type { ShownCause, ShownOverview } from './report-data.ts';

export function shownCauses({ groups }: Overview): Map<CaseResult, ShownCause> {
  const leastFirst = groups
    .flatMap(({ cases }, group) => cases.map((failed) => ({ ...failed, group })))
    .sort((a, b) => byExcess(a.excess, b.excess))
    .reverse();
  return new Map(
    leastFirst.map(({ result, group, text, isNew, excess }, rank) => [
      result,
      { group, text, isNew, excess: excess && { text: describeExcess(excess), rank } },
    ]),
  );
}

/** `ordered` has the page's cases, those of the groups first. */
export function shownOverview({ groups, rising }: Overview, ordered: readonly CaseResult[]): ShownOverview {
  let next = 0;
  return {
    totals: describeTotals(groups),
    groups: groups.map((group) => {
      const { status, title, cases } = group;
      const first = next;
      next += cases.length;
      return { status, title, range: describeRange(group), news: describeNews(cases), first, count: cases.length };
    }),
    rising: rising.map((share) => ({
      index: ordered.indexOf(share.result),
      name: share.name,
      rise: describeRise(share),
    })),
  };
}
