// Makes the checks of one `expected`, and records what they found.

import { describeExit } from '../../check/exit.ts';
import { checkExpectations, statesExit } from '../../check/expectations.ts';
import { prohibitionsOf } from '../../check/prohibitions.ts';
import { isFault } from '../../check/results.ts';
import { type Expected, STREAMS } from '../../check/schema.ts';
import type { CheckFinding, CheckInput } from '../../check/types.ts';
import type { Finding } from '../../results/types.ts';
import { type Located, within } from '../../schema/located.ts';
import { type MapTree, mapAt } from '../../schema/tree.ts';
import { firstLine } from '../../text/format.ts';
import { copyNewBaseline, keepEvidence } from '../evidence.ts';
import { Failure } from '../failure.ts';
import { ownFolders } from '../isolation/environment.ts';
import type { CommandRecord } from '../record.ts';
import { runComparingScript } from './comparing-script.ts';
import type { Needs } from './context.ts';

const WORST_FIRST = ['crashed', 'error', 'failed'] as const;

export type CheckContext = Needs<'run' | 'owner' | 'folder' | 'record' | 'variables'>;

/** A step or a case, with its variables replaced. */
export interface WithChecks extends Located<{ readonly expected?: Expected }> {
  readonly tree: MapTree;
}

/** What the checks look at. */
interface Observed {
  readonly logs: CheckInput['logs'];
  /** The command whose exit and folder count. */
  readonly command?: CommandRecord;
  readonly seconds: number | undefined;
}

export const observedOf = (command: CommandRecord): Observed => ({
  logs: [command],
  command,
  seconds: command.seconds,
});

function inputOf(
  { run, owner, folder, variables }: CheckContext,
  { logs, command, seconds }: Observed,
  signal: AbortSignal,
): CheckInput {
  return {
    isIsolated: folder.isolatedIn !== undefined,
    ...{ logs, seconds, signal, exit: command?.exit, cwd: command?.cwd },
    ...{ workspace: run.workspace, folder: folder.path, outputDir: folder.outputDir, startedMs: folder.startedMs },
    ...{ namedWorkspace: run.options.workspace, setupDir: variables.scope.lookUp('setup_dir') },
    ...{ caseDir: owner.directory, cores: owner.cores ?? 1, registry: owner.plugins },
    ownFolders: folder.isolatedIn === undefined ? undefined : ownFolders(folder.isolatedIn),
    analysesErrors: run.options.errorAnalysisAll,
    runScript: (request) => runComparingScript({ run, folder, variables }, request, signal),
  };
}

const failureOf = (faults: readonly CheckFinding[]): Failure =>
  new Failure(
    WORST_FIRST.find((worst) => faults.some(({ kind }) => kind === worst)) ?? 'failed',
    faults.map(({ finding }) => finding),
  );

/** Applies only the prohibitions of `from`, and to other logs than its other checks see. */
export async function checkProhibitions(
  context: CheckContext,
  from: WithChecks,
  logs: Observed['logs'],
  signal: AbortSignal,
  advice = context.record.advice,
): Promise<Failure | undefined> {
  const prohibitions = prohibitionsOf(from.value.expected ?? {});
  if (!prohibitions) return undefined;
  const input = { ...inputOf(context, { logs, seconds: undefined }, signal), onlyProhibitions: true };
  const { findings } = await checkExpectations(within(from, ['expected'], prohibitions), input, { onlyWritten: true });
  signal.throwIfAborted();
  advice.push(...findings.flatMap(({ kind, finding }) => (kind === 'advice' ? finding : [])));
  return findings.some(isFault) ? failureOf(findings.filter(isFault)) : undefined;
}

/** The same, for logs that the author may have meant to leave out. `reason` says why the check did not see them. */
export async function prohibitionAdvice(
  context: CheckContext,
  from: WithChecks,
  logs: Observed['logs'],
  reason: string,
  signal: AbortSignal,
): Promise<Finding[]> {
  const failure = await checkProhibitions(context, from, logs, signal, []);
  return failure?.kind === 'failed' ? [...failure.about(reason).findings] : [];
}

/** The prohibitions that inheritance has put beside a `transform`, without it. */
function withoutForeignTransforms({ value: { expected = {} }, tree }: WithChecks): Expected {
  const entries = STREAMS.flatMap((stream) => {
    const { transform, ...checks } = expected[stream] ?? {};
    const layers = mapAt(mapAt(tree, 'expected'), stream).layers ?? [];
    const layerOf = (key: string) => layers.findLast((layer) => layer.entries.has(key));
    const foreign = Object.entries(checks).filter(([key]) => layerOf(key) !== layerOf('transform'));
    return transform?.length ? [[stream, Object.fromEntries(foreign)]] : [];
  });
  return Object.fromEntries(entries);
}

/** What a command wrote as it failed, or before it had finished, is no new expectation. */
function objectionTo(faults: readonly CheckFinding[], { command }: Observed, commands: readonly CommandRecord[]) {
  const wrongExit = faults.find(({ path: [key] }) => key === 'return_code' || key === 'signal');
  if (wrongExit) return firstLine(wrongExit.finding.message);
  const { exit } =
    commands.find((each) => each.exit && each.exit.code !== 0 && !each.isSuperseded && !each.isExitCovered) ?? {};
  if (exit) return `a command ${describeExit(exit)}, and nothing checks that. If it is meant, add \`return_code\``;
  return command && !command.exit ? 'its command was still running. Check it in a `wait` or a `stop`' : undefined;
}

/** Throws a Failure unless all checks hold. With `onlyWritten`, the caller sees to the unwritten rules on the exit. */
export async function makeChecks(
  context: CheckContext,
  from: WithChecks,
  observed: Observed,
  signal: AbortSignal,
  onlyWritten = false,
): Promise<void> {
  const { run, owner, record } = context;
  const expected = within(from, ['expected'], from.value.expected ?? {});
  const { outcomes, findings, matched } = await checkExpectations(expected, inputOf(context, observed, signal), {
    onlyWritten,
  });
  signal.throwIfAborted();
  record.checks.set(from.tree, outcomes);
  record.mismatches.delete(from.tree);
  if (observed.command && statesExit(expected.value)) observed.command.isExitCovered = true;
  const ofKind = (wanted: CheckFinding['kind']) =>
    findings.flatMap(({ kind, finding }) => (kind === wanted ? finding : []));
  record.warnings.push(...ofKind('warning'));
  record.advice.push(...ofKind('advice'));
  record.notes.push(...ofKind('note'), ...ofKind('waived'));
  if (run.options.updateBaseline) for (const use of matched) run.baselines.noteMatch(use, owner);
  if (run.history.isKept) record.matches = (record.matches ?? new Map()).set(from.tree, matched);
  const faults = findings.filter(isFault);
  const updates = faults.flatMap(({ baseline, finding }) =>
    baseline && !baseline.unfit ? { ...baseline, finding } : [],
  );
  if (faults.length > 0 && !(owner.updatesBaselines && updates.length === faults.length)) {
    const objection = objectionTo(faults, observed, record.commands);
    const mismatches = (await keepEvidence(context, faults)).map((fault) => ({ ...fault, objection }));
    record.mismatches.set(from.tree, mismatches);
    throw failureOf(faults);
  }
  for (const update of updates) record.updates.push(await copyNewBaseline(context, update, signal));
  const untransformed = { ...from, value: { expected: withoutForeignTransforms(from) } };
  const reason = 'a `transform` from elsewhere hid a line from this check. Write both in one place';
  record.advice.push(...(await prohibitionAdvice(context, untransformed, observed.logs, reason, signal)));
}
