// The failures at the end of a log: an overview, then a few of each cause in full.
import { LIMITS } from '../limits.ts';
import type { CaseResult } from '../results/types.ts';
import { clip, ELLIPSIS, formatCount, indent } from '../text/format.ts';
import { caseName, caseTitle, describePlace, statusLabel } from './failure.ts';
import { type FailedCase, type Group, inRounds, type RisingShare } from './overview.ts';
import {
  describeExcess,
  describeNews,
  describeRange,
  describeRise,
  describeTotals,
  namesOf,
  RISING_TITLE,
} from './overview-words.ts';

const NAME_LENGTH = 80;

/** A line for each of the first items, and a count of the others. */
function listed<Item>(items: readonly Item[], most: number, describe: (item: Item) => string): string[] {
  return [
    ...items.slice(0, most).map(describe),
    ...(items.length > most ? [`${ELLIPSIS} and ${formatCount(items.length - most)} more`] : []),
  ];
}

function groupLines(group: Group, width: number): string {
  const { status, title, cases } = group;
  const label = status === 'failed' ? '' : `${statusLabel(status)} `;
  const names = namesOf(group, (result) => clip(caseName(result), NAME_LENGTH));
  const facts = [describeRange(group), describeNews(cases)].filter(Boolean).join('; ');
  const under = indent([facts, names].filter(Boolean).join('\n'), ' '.repeat(width + 4));
  return `${formatCount(cases.length).padStart(width)}  ${label}${title}\n${under}`;
}

/** One failure needs no overview, unless a history says whether it is new. */
export function describeOverview(groups: readonly Group[]): string {
  const cases = groups.flatMap((group) => group.cases);
  if (cases.length < 2) return cases[0]?.isNew === undefined ? '' : describeTotals(groups);
  const width = formatCount(cases.length).length;
  const lines = listed(groups, LIMITS.overviewCauses, (group) => groupLines(group, width));
  return `${describeTotals(groups)}\n${indent(lines.join('\n'))}`;
}

export function describeRising(rising: readonly RisingShare[]): string {
  const describe = (share: RisingShare) => `${caseName(share.result)}, ${share.name}: ${describeRise(share)}`;
  return rising.length > 0
    ? `${RISING_TITLE}:\n${indent(listed(rising, LIMITS.overviewRising, describe).join('\n'))}`
    : '';
}

function shownInFull(groups: readonly Group[]): Set<FailedCase> {
  const all = groups.flatMap(({ cases }) => cases);
  if (all.length <= LIMITS.failuresInFull) return new Set(all);
  const room = Math.max(LIMITS.abridgedFailuresInFull, Math.min(groups.length, LIMITS.overviewCauses));
  return new Set(inRounds(groups.map(({ cases }) => cases.slice(0, LIMITS.failuresInFullOfCause))).slice(0, room));
}

function briefLine(failed: FailedCase): string {
  const { result, finding, text, excess } = failed;
  const facts = [excess && describeExcess(excess), failed.isNew && 'new'].filter(Boolean).join('; ');
  return `${caseTitle(result)} (${describePlace(finding)}): ${text}${facts && ` (${facts})`}`;
}

/** `describe` gives a case in full. With `isVerbose`, every case gets that. `report` is the HTML report's path. */
export function describeGroups(
  groups: readonly Group[],
  describe: (result: CaseResult) => string,
  { isVerbose, report }: { readonly isVerbose: boolean; readonly report: string },
): string[] {
  const inFull = shownInFull(groups);
  const isInFull = (failed: FailedCase) => isVerbose || inFull.has(failed);
  const blocks = groups.flatMap(({ cases }) => {
    const rest = cases.filter((failed) => !isInFull(failed));
    const heading = rest.length < cases.length ? `${formatCount(rest.length)} more with the same cause:\n` : '';
    return [
      ...cases.filter(isInFull).map(({ result }) => describe(result)),
      rest.length > 0 ? heading + indent(listed(rest, LIMITS.failureLinesOfCause, briefLine).join('\n')) : '',
    ];
  });
  const isWhole = groups.every(({ cases }) => cases.every(isInFull));
  return [...blocks, isWhole ? '' : `Every failure is in full in ${report}`];
}
