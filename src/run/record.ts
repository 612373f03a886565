// What was seen in one attempt, or in one file's setup and teardown. Steps add to it, and `verdict.ts` alone judges it.
import type { BaselineUse, CheckFinding, CheckOutcome } from '../check/types.ts';
import type { Place } from '../errors.ts';
import type { Exit, HeldLogs, Screen } from '../process/launcher.ts';
import type { Finding } from '../results/types.ts';
import { isCommentKey, type MapTree, mapAt } from '../schema/tree.ts';
import type { Failure, FailureKind } from './failure.ts';

/** Whose fault it is. `checking` is ours: we could not run the program, or not look at what it did. */
export type Origin = 'program' | 'preparation' | 'cleanup' | 'checking';

export interface Fault {
  readonly kind: FailureKind;
  readonly origin: Origin;
  readonly findings: readonly Finding[];
}

/** One command that was started. */
export interface CommandRecord {
  readonly line: string;
  /** Empty for a script. */
  readonly words: readonly string[];
  readonly cwd: string;
  readonly place: Place;
  readonly stdout: string;
  readonly stderr: string;
  /** The key that sent both streams to `stdout`, and left `stderr` empty. */
  readonly mergedBy?: string;
  readonly encoding: string | undefined;
  readonly inBackground: boolean;
  /** Absent while it runs, and if we stopped it in the foreground. */
  exit?: Exit;
  seconds?: number;
  /** Absent if it could not be started. */
  printedBytes?: () => number;
  /** Set if `stdout` and `stderr` may be in memory, and not yet in those files. */
  inMemory?: HeldLogs;
  /** It has ended, and nothing that it started can be alive. */
  leftNothing?: boolean;
  /** Only in a terminal. */
  screen?: Screen;
  /** A check says how it must end, or we were the ones to end it. */
  isExitCovered?: boolean;
  /** A message for each file that it names, and has probably not found. */
  unreadInputs?: readonly string[];
  /** It failed, and its step was tried again. */
  isSuperseded?: boolean;
}

/** A baseline that differs under --update-baseline. */
export interface BaselineUpdate extends BaselineUse {
  readonly finding: Finding;
  /** Of the actual file, which later steps cannot change. */
  readonly copy: string;
}

/** A failed check, as `accept` needs to know it. */
export interface Mismatch extends CheckFinding {
  /** The actual file, whole, where nothing changes it any more. */
  readonly kept?: string;
  /** Why what the commands did is no new expectation. */
  readonly objection?: string;
}

export interface AttemptRecord {
  readonly commands: CommandRecord[];
  /** In the order in which they were met. */
  readonly faults: Fault[];
  /** By the step or case whose `expected` holds them. */
  readonly checks: Map<MapTree, readonly CheckOutcome[]>;
  /** The steps of `before` and `after`. */
  readonly sideSteps: readonly MapTree[];
  /** The failed checks of each step or case, from its last try. */
  readonly mismatches: Map<MapTree, readonly Mismatch[]>;
  /** Likewise, the baselines that held. Only with a history. */
  matches?: Map<MapTree, readonly BaselineUse[]>;
  /** `strict` fails a case for these. */
  readonly warnings: Finding[];
  /** Warnings about what the author may have meant, which never fail a case. */
  readonly advice: Finding[];
  readonly notes: Finding[];
  /** The failures of steps that were tried again. */
  readonly retried: Finding[];
  readonly updates: BaselineUpdate[];
  /** The seconds of each wait between the tries of a step. Durations leave them out. */
  readonly delays: number[];
}

/** Every check under the `expected` of these steps or cases starts as not made. */
export function newRecord(written: readonly MapTree[], sideSteps: readonly MapTree[] = []): AttemptRecord {
  const notMade = (tree: MapTree): CheckOutcome[] =>
    [...mapAt(tree, 'expected').entries].flatMap(([name, { place }]) =>
      isCommentKey(name) ? [] : { name, place, state: 'not made' },
    );
  const checks = new Map(written.map((tree) => [tree, notMade(tree)]));
  const findings = { warnings: [], advice: [], notes: [], retried: [] };
  return { commands: [], faults: [], checks, mismatches: new Map(), sideSteps, ...findings, updates: [], delays: [] };
}

/** Rewrites the message that the reports lead with: the first of the first fault. */
export function rewordFirstFault({ faults }: Pick<AttemptRecord, 'faults'>, change: (message: string) => string): void {
  const [fault] = faults;
  const [first, ...others] = fault?.findings ?? [];
  if (fault && first) faults[0] = { ...fault, findings: [{ ...first, message: change(first.message) }, ...others] };
}

/** `origin` is that of the steps that were running, unless the failure knows better. */
export function addFault({ faults }: AttemptRecord, { kind, findings, origin: known }: Failure, origin: Origin): void {
  faults.push({ kind, findings, origin: known ?? (kind === 'error' && origin === 'program' ? 'checking' : origin) });
}
