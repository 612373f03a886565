// Merges the shards' results into those of one run.
import { groupBy } from '../collections.ts';
import { describeProblem, type Problem } from '../errors.ts';
import { allSkippedWarning, failsRun, tally } from '../results/totals.ts';
import {
  type CaseResult,
  type MergedShard,
  type Provenance,
  RESULTS_VERSION,
  type RunResults,
} from '../results/types.ts';
import { listSome, plural, shortCommit } from '../text/format.ts';
import { chooseRuns, nameOf, type ShardRun } from './runs.ts';

interface Slot {
  readonly id: string;
  readonly run: ShardRun;
  /** Absent for a result that its shard was not given. */
  readonly position?: number;
  /** Absent for a case that its shard did not report. */
  readonly result?: CaseResult;
}

/** Pairs what a shard was given with what it reported. Masking can make ids alike, so they are paired in order. */
function slotsOf(run: ShardRun): Slot[] {
  const results = groupBy(run.details, ({ id }) => id);
  const given = run.shard.cases.map(({ id, position }) => ({ id, run, position, result: results.get(id)?.shift() }));
  return [...given, ...[...results.values()].flat().map((result) => ({ id: result.id, run, result }))];
}

function describeCases(cases: readonly (readonly Slot[])[], fault: string): Problem[] {
  const each = cases.map((slots) => `"${slots[0]?.id}" (shard ${slots.map(({ run }) => nameOf(run)).join(' and ')})`);
  return cases.length === 0 ? [] : [{ message: `${plural(cases.length, 'case')} ${fault}: ${listSome(each)}` }];
}

function coverageFaults(slots: readonly Slot[], runs: readonly ShardRun[]): Problem[] {
  const onePlan = new Set(runs.map(({ shard }) => shard.fingerprint)).size === 1;
  const places = (own: readonly Slot[]) => new Set(own.flatMap(({ position }) => position ?? [])).size;
  const ran = slots.filter(({ result }) => result);
  const twice = [...groupBy(ran, ({ id }) => id).values()].filter(
    (own) => own.length > Math.max(1, onePlan ? places(own) : 1),
  );
  const ranOnce = new Set(ran.map(({ id }) => id));
  const strays = ran.filter(({ position }) => position === undefined);
  const never = slots.filter(({ result }) => !result);
  const selected = Math.max(...runs.map(({ shard }) => shard.selected));
  const unseen = selected - (onePlan ? places(slots) : ranOnce.size + never.length);
  const alone = (slot: Slot) => [slot];
  return [
    ...describeCases(twice, 'ran twice'),
    ...describeCases(never.map(alone), 'never ran'),
    ...describeCases(strays.map(alone), 'ran outside the plan'),
    ...(unseen > 0
      ? [{ message: `${plural(unseen, 'case')} of ${selected} never ran: no shard with results has them` }]
      : []),
  ];
}

/** What every shard says, as of a case file, is said once. */
function distinctProblems(runs: readonly ShardRun[], pick: (run: ShardRun) => readonly Problem[]): Problem[] {
  const all = runs.flatMap((run) => pick(run).map((problem) => ({ run, problem })));
  return [...groupBy(all, ({ problem }) => describeProblem(problem)).values()].flatMap((same) => {
    const names = [...new Set(same.map(({ run }) => nameOf(run)))];
    const where = names.length === runs.length && runs.length > 1 ? '' : `shard ${listSome(names)}: `;
    return same.slice(0, 1).map(({ problem }) => ({ ...problem, message: where + problem.message }));
  });
}

/** A shard that failed must fail the whole, whatever else it says. */
function errorsOf({ conclusion, errors, details }: ShardRun): readonly Problem[] {
  const unexplained =
    conclusion === 'failure' && errors.length === 0 && !details.some(({ status }) => failsRun(status));
  return unexplained ? [{ message: 'it failed, and its results do not say why' }] : errors;
}

function listed({
  shard,
  conclusion,
  total,
  duration,
  machine,
  schedule,
  commit,
  tool_version,
}: ShardRun): MergedShard {
  const { index, count, system } = shard;
  return { index, count, conclusion, total, duration, commit, system, tool_version, machine, schedule };
}

function sharedProvenance(shards: readonly Provenance[]): Provenance {
  const shared = (key: keyof Provenance) =>
    new Set(shards.map((shard) => shard[key])).size === 1 ? shards[0]?.[key] : undefined;
  return { commit: shared('commit'), system: shared('system'), tool_version: shared('tool_version') };
}

function mixedCommits(runs: readonly ShardRun[]): Problem[] {
  const each = [...groupBy(runs, ({ commit }) => commit)].flatMap(([commit, own]) =>
    commit === undefined ? [] : `${listSome(own.map(nameOf))} ran ${shortCommit(commit)}`,
  );
  return each.length < 2 ? [] : [{ message: `the shards tested ${each.length} different commits: ${each.join('; ')}` }];
}

/** `all` is not empty. Time and machine are those of the longest shard. */
export function mergeRuns(all: readonly ShardRun[]): RunResults {
  const { runs, errors: faults, warnings } = chooseRuns(all);
  const slots = runs.flatMap(slotsOf).sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
  const details = slots.flatMap(({ result, run }) => (result ? { ...result, shard: run.shard.index } : []));
  const errors = [...faults, ...coverageFaults(slots, runs), ...distinctProblems(runs, errorsOf)];
  const longest = runs.reduce((a, b) => (b.duration > a.duration ? b : a));
  const shards = runs.map(listed);
  return {
    version: RESULTS_VERSION,
    ...tally(details, errors),
    ...sharedProvenance(shards),
    started_at: new Date(Math.min(...runs.map((run) => Date.parse(run.started_at)))).toISOString(),
    duration: longest.duration,
    machine: longest.machine,
    errors,
    warnings: [
      ...allSkippedWarning(details),
      ...warnings,
      ...mixedCommits(runs),
      ...distinctProblems(runs, (run) => run.warnings),
    ],
    shards,
    details,
  };
}
