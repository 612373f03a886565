// A run's failures by cause, in the order in which to look at them. The log, the summary and the report all show this.
import { groupBy } from '../collections.ts';
import { failsRun } from '../results/totals.ts';
import type { CaseResult, Status, ToleranceTrend } from '../results/types.ts';
import { byExcess, type Cause, causeOf } from './cause.ts';

export interface FailedCase extends Cause {
  readonly result: CaseResult;
  /** It passed last time. Absent if the history does not know the case. */
  readonly isNew?: boolean;
}

export interface Group {
  readonly status: Status;
  /** A `*` stands where the cases differ. */
  readonly title: string;
  /** The furthest past the tolerance first, then the new ones. */
  readonly cases: readonly FailedCase[];
}

export interface RisingShare extends ToleranceTrend {
  readonly result: CaseResult;
}

export interface Overview {
  readonly groups: readonly Group[];
  /** The closest to failing first. */
  readonly rising: readonly RisingShare[];
}

/** More causes of one shape than this, such as a different missing text in each case, are one group. */
const MOST_ALIKE = 5;
const URGENCY: readonly Status[] = ['crashed', 'error', 'timeout', 'failed', 'xpassed', 'cancelled'];

const QUOTED_OR_WORD = /"(?:[^"\\]|\\.)*"|[^\s"]+/g;
const FILE_NAME = /^[^"]*[^".](\.[a-z]\w*(?:\.gz)?[,:]?)$/i;
const QUOTED_OR_TIME = /("(?:[^"\\]|\\.)*")|(?<= )\d[\d.]* (?:s|min \d+ s|h \d+ min)\b/g;

/** One `accept` creates them all, whatever their names and types. */
const MISSING_BASELINE = /the baseline .+ does not exist$/;
const NO_BASELINE = 'the baseline * does not exist';

const anyStem = (word: string): string => word.replace(FILE_NAME, '*$1');

/** Without times, and without the names of files that no other case has. */
function sharedPart(text: string, isShared: (word: string) => boolean): string {
  return text
    .replace(QUOTED_OR_TIME, (_, quoted?: string) => quoted ?? '* s')
    .replace(QUOTED_OR_WORD, (word) => (isShared(word) ? word : anyStem(word)));
}

/** Without any name or number, but for an exit code or a signal. */
function shapeOf(text: string): string {
  if (MISSING_BASELINE.test(text)) return NO_BASELINE;
  return text.replace(QUOTED_OR_WORD, (word, at: number) => {
    if (word.startsWith('"')) return '"*"';
    if (FILE_NAME.test(word)) return anyStem(word);
    return /[\d/]/.test(word) && !/(code|expected|by) $/.test(text.slice(0, at)) ? '*' : word;
  });
}

function groupOf(status: Status, general: string, cases: readonly FailedCase[]): Group {
  const [text = general, other] = new Set(cases.map(({ text }) => text));
  return {
    status,
    title: other === undefined ? text : general,
    cases: cases.toSorted((a, b) => byExcess(a.excess, b.excess) || Number(b.isNew ?? 0) - Number(a.isNew ?? 0)),
  };
}

function groupsOfShape(status: Status, shape: string, cases: readonly FailedCase[]): Group[] {
  if (shape === NO_BASELINE) return [groupOf(status, shape, cases)];
  const uses = groupBy(
    cases.flatMap(({ text }) => [...new Set(text.match(QUOTED_OR_WORD))]),
    (word) => word,
  );
  const isShared = (word: string) => (uses.get(word)?.length ?? 0) > 1;
  const alike = [...groupBy(cases, ({ text }) => sharedPart(text, isShared))];
  alike.sort(([, a], [, b]) => b.length - a.length);
  const apart =
    alike.length <= MOST_ALIKE ? alike : alike.slice(0, MOST_ALIKE - 1).filter(([, { length }]) => length > 1);
  const rest = alike.slice(apart.length).flatMap(([, members]) => members);
  return [
    ...apart.map(([title, members]) => groupOf(status, title, members)),
    ...(rest.length > 0 ? [groupOf(status, shape, rest)] : []),
  ];
}

/** Numbers come after other failed checks: only they can be noise. */
function byUrgency(a: Group, b: Group): number {
  const [first, second] = [a.cases[0]?.excess, b.cases[0]?.excess];
  return (
    URGENCY.indexOf(a.status) - URGENCY.indexOf(b.status) ||
    Number(first !== undefined) - Number(second !== undefined) ||
    byExcess(first, second) ||
    b.cases.length - a.cases.length
  );
}

function failedCase(result: CaseResult): FailedCase {
  const failedBefore = result.history?.failed_last_time;
  return { ...causeOf(result), result, isNew: failedBefore === undefined ? undefined : !failedBefore };
}

export function overviewOf(details: readonly CaseResult[]): Overview {
  const failed = details.filter(({ status }) => failsRun(status)).map(failedCase);
  const groups = [...groupBy(failed, ({ result }) => result.status)].flatMap(([status, cases]) =>
    [...groupBy(cases, ({ text }) => shapeOf(text))].flatMap(([shape, alike]) => groupsOfShape(status, shape, alike)),
  );
  const rising = details.flatMap((result) =>
    failsRun(result.status)
      ? []
      : (result.history?.tolerances ?? []).flatMap((trend) => (trend.rising ? { ...trend, result } : [])),
  );
  return { groups: groups.sort(byUrgency), rising: rising.sort((a, b) => b.value - a.value) };
}

/** The first of each list, then the second of each, so that a long one cannot crowd out the others. */
export function inRounds<Item>(lists: readonly (readonly Item[])[]): Item[] {
  return lists
    .flatMap((list) => list.map((item, round) => ({ item, round })))
    .sort((a, b) => a.round - b.round)
    .map(({ item }) => item);
}

/** For where not all may find room: a case of each cause, then another of each. Cancelled ones come last. */
export function byTurns(groups: readonly Group[]): CaseResult[] {
  const isCancelled = ({ status }: CaseResult) => Number(status === 'cancelled');
  return inRounds(groups.map(({ cases }) => cases.map(({ result }) => result))).sort(
    (a, b) => isCancelled(a) - isCancelled(b),
  );
}
