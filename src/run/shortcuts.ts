// Two shortcuts for a case of one command with quick checks, in a parallel run. It frees its worker and cores as soon as
// the command ends, so that the next case starts while we check this one. And its logs stay in memory, to be written
// only if its folder is kept.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isQuickToCheck } from '../check/quick.ts';
import { isCommentKey } from '../schema/tree.ts';
import type { Case } from '../suite/model.ts';
import type { RunContext } from './context.ts';
import type { Command, Shortcuts, Step } from './steps/context.ts';

/** These leave nothing to do after the command but its checks. With any other key, a case keeps its place. */
const PLAIN_KEYS: ReadonlySet<string> = new Set(
  `name description tags skip platforms expected_failure xfail_reason xfail_quiet resources depends_on variables matrix extends
   copy create outputs command args run shell cwd env stdin stdin_file merge_stderr timeout expected`.split(/\s+/),
);

function isPlain({ options }: RunContext, { tree }: Case): boolean {
  // A verdict may stop the run or start another attempt, and collecting copies files.
  if (options.failFast || options.retries > 0 || options.repeat > 1 || options.collect.length > 0) return false;
  return [...tree.entries.keys()].every((key) => PLAIN_KEYS.has(key) || isCommentKey(key));
}

export class PlainCaseShortcuts implements Shortcuts {
  /** When it freed its place, by the run's clock. */
  vacatedAt: number | undefined;
  readonly #run: RunContext;
  readonly #vacate: (() => void) | undefined;

  /** `vacate` starts the cases that wait. It is absent if this one must keep its place. */
  constructor(run: RunContext, testCase: Case, vacate: (() => void) | undefined) {
    this.#run = run;
    this.#vacate = vacate && isPlain(run, testCase) ? vacate : undefined;
  }

  /** Quick checks are the only ones that can read a log from memory. */
  mayHoldLogs({ value }: Step): boolean {
    return this.#vacate !== undefined && !this.#run.onOutput && isQuickToCheck(value.expected ?? {}, 0);
  }

  async vacateIfQuick({ step, process }: Command): Promise<void> {
    if (!this.#vacate || !isQuickToCheck(step.value.expected ?? {}, process.printedBytes())) return;
    this.vacatedAt = this.#run.clock();
    this.#vacate();
    await nextTurn();
  }
}
