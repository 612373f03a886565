// Does what one step says.

import { AbortScope } from '../../abort.ts';
import { type Located, within } from '../../schema/located.ts';
import type { StepSpec } from '../../suite/step-schema.ts';
import { Failure, timedOut } from '../failure.ts';
import { logsOf } from '../logs.ts';
import type { CommandRecord, Stage } from '../stage.ts';
import { type Background, findBackground, sendSignal, startBackground, writeTo } from './background.ts';
import { finishCommand, startCommand } from './command.ts';
import { awaitBackground, stopBackground } from './endings.ts';
import { judge } from './judge.ts';
import { captureFrom } from './search.ts';
import { misplacedArguments, slipsInScript } from './slips.ts';
import { waitFor } from './wait.ts';

export interface StepTerms {
  /** For the names of its files. The only step of a case has none. */
  readonly label: string | undefined;
  readonly defaultTimeout: number | null;
  /** The case's own `expected` says how this step's command must end. */
  readonly judgedLater: boolean;
  /** A later step waits for the end of this step's background process. */
  readonly isAwaited: boolean;
  /** Halted when a background process dies. */
  readonly watch: AbortScope;
  /** Halts `watch` if there has been too much output. */
  checkOutput(): void;
}

type Step = Located<StepSpec>;

function timed(
  { value, at }: Step,
  terms: StepTerms,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  return new AbortScope(signal)
    .after(value.timeout === undefined ? terms.defaultTimeout : value.timeout, timedOut(at('timeout')))
    .during(work);
}

function hintsOn(stage: Stage, { run }: StepSpec, records: readonly CommandRecord[]): string[] {
  const folders = { workspace: stage.context.workspace, outputDir: stage.outputDir, caseDir: stage.setting.directory };
  return [
    ...slipsInScript(run ?? '', () => stage.variableNames()),
    ...records.flatMap((record) => misplacedArguments(record, folders)),
  ];
}

async function runCommand(stage: Stage, step: Step, terms: StepTerms, signal: AbortSignal): Promise<void> {
  await timed(step, terms, signal, async (limited) =>
    finishCommand(stage, await startCommand(stage, step, terms.label), limited),
  );
  terms.checkOutput();
  signal.throwIfAborted();
  const records = stage.commands.slice(-1);
  if (!terms.judgedLater) {
    await judge(stage, within(step, ['expected'], step.value.expected ?? {}), records, signal).catch(
      (error: unknown) => {
        throw Failure.from(error, step.at()).hinting(hintsOn(stage, step.value, records));
      },
    );
  }
  await captureFrom(stage, step, logsOf(records), signal);
}

async function runForeground(stage: Stage, step: Step, terms: StepTerms, signal: AbortSignal): Promise<void> {
  const { retry_count = 0 } = step.value;
  for (let tries = 1; ; tries++) {
    const [commands, baselines] = [stage.commands.length, stage.pendingBaselines.length];
    try {
      return await runCommand(
        stage,
        step,
        tries === 1 ? terms : { ...terms, label: `${terms.label}~${tries}` },
        signal,
      );
    } catch (error) {
      if (tries > retry_count || signal.aborted) throw error;
      stage.retriedStep ??= Failure.from(error, step.at()).failures[0];
      stage.pendingBaselines.splice(baselines);
      for (const record of stage.commands.slice(commands)) record.isSuperseded = true;
    }
  }
}

async function runWait(stage: Stage, step: Step, own: Background | undefined, signal: AbortSignal): Promise<void> {
  const { wait_for, expected } = step.value;
  const awaited = wait_for && (await waitFor(stage, within(step, ['wait_for'], wait_for), step.value, own, signal));
  // A background step's checks wait for the end of its process.
  if (expected && !own)
    await judge(
      stage,
      within(step, ['expected'], expected),
      awaited?.process ? [awaited.process.record] : [],
      signal,
      true,
    );
  await captureFrom(stage, step, [...(awaited?.logs ?? []), ...(own ? logsOf([own.record]) : [])], signal);
}

async function runEnding(stage: Stage, step: Step, id: string, terms: StepTerms, signal: AbortSignal): Promise<void> {
  const background = findBackground(stage, id, step.at(), false);
  if (step.value.stop !== undefined) await stopBackground(stage, background, step, signal);
  else await timed(step, terms, signal, (limited) => awaitBackground(stage, background, step, limited));
  await captureFrom(stage, step, logsOf([background.record]), signal);
}

/** Throws a Failure unless the step passes. */
export async function runStep(stage: Stage, step: Step, terms: StepTerms, signal: AbortSignal): Promise<void> {
  const { background, write, signal: sent, stop, wait, wait_for } = step.value;
  const shared = (id: string) => findBackground(stage, id, step.at(), true);
  const ending = stop ?? wait;
  if (write)
    return timed(step, terms, signal, (limited) => writeTo(shared(write.to), write.text, step.at('write'), limited));
  if (sent) return sendSignal(shared(sent.to), sent.name, step.at('signal'), signal);
  if (ending !== undefined) return runEnding(stage, step, ending, terms, signal);
  if (background)
    return runWait(
      stage,
      step,
      await startBackground(stage, step, terms.label ?? 'step', terms.watch, terms.isAwaited),
      signal,
    );
  return wait_for ? runWait(stage, step, undefined, signal) : runForeground(stage, step, terms, signal);
}
