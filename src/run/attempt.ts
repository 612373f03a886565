// One try at a case, in a folder of its own.
import { constants } from 'node:os';
import { join } from 'node:path';
import { displayPath } from '../io/paths.ts';
import { excerptOf } from '../output/excerpt.ts';
import type { Exit } from '../process/launcher.ts';
import type { Attempt, Finding } from '../results/types.ts';
import type { Case } from '../suite/model.ts';
import { keepArtifacts } from './artifacts.ts';
import { type RunContext, roundSeconds } from './context.ts';
import { Halt, Watch } from './halt.ts';
import { Stage } from './stage.ts';
import { runSteps } from './steps.ts';

/** A program such as `yes` writes about 100 MB in this time. */
const OUTPUT_POLL_MS = 100;

/** A case, and what the run has given it. */
export interface Assignment {
  readonly testCase: Case;
  /** Relative to the output folder. */
  readonly folder: string;
  readonly cores: number;
}

export interface AttemptOutcome {
  readonly attempt: Attempt;
  readonly warnings: readonly Finding[];
  readonly notes: readonly Finding[];
  readonly updatedBaselines: readonly string[];
}

function returnCodeOf(exit: Exit | undefined): number | null {
  return exit?.signal ? -constants.signals[exit.signal] : (exit?.code ?? null);
}

async function perform(stage: Stage, testCase: Case, updated: string[]): Promise<Halt | undefined> {
  const { options, baselines } = stage.context;
  const watch = new Watch(stage.context.signal, () => Halt.at(testCase.place, 'cancelled', 'the run was cancelled'));
  const poll = setInterval(() => {
    const excess = stage.excessOutput();
    if (excess) watch.halt(excess);
  }, OUTPUT_POLL_MS);
  try {
    await watch.during(async (signal) => {
      stage.open(testCase);
      await runSteps(stage, testCase, signal);
      if (options.strict && stage.warnings.length > 0) throw new Halt('failed', stage.warnings.splice(0));
      for (const pending of stage.pendingBaselines.splice(0)) updated.push(...(await baselines.write(pending, signal)));
    });
    return undefined;
  } catch (error) {
    const { status, failures } = Halt.from(error, testCase.place);
    return new Halt(status, [...failures, ...stage.pendingBaselines.map(({ mismatch }) => mismatch.finding)]);
  } finally {
    clearInterval(poll);
  }
}

/** Never throws: what goes wrong is the attempt's status. */
export async function runAttempt(
  context: RunContext,
  { testCase, folder, cores }: Assignment,
  number: number,
): Promise<AttemptOutcome> {
  const started = context.clock();
  const stage = new Stage(context, testCase, join(context.outputDir, folder, `attempt-${number}`), cores);
  const updatedBaselines: string[] = [];
  const halt = await perform(stage, testCase, updatedBaselines);
  const duration = roundSeconds(context.clock() - started);
  if (halt && halt.status !== 'cancelled' && !testCase.spec.value.expected_failure)
    await keepArtifacts(stage, testCase);
  const last = stage.commands.at(-1);
  const attempt: Attempt = {
    number,
    status: halt?.status ?? 'passed',
    started,
    duration,
    command: stage.commands.map(({ line }) => line).join('\n'),
    cwd: displayPath(last?.cwd ?? context.workspace),
    return_code: returnCodeOf(last?.exit),
    failures: halt?.failures ?? [],
    output: await excerptOf(stage.commands.flatMap(({ stdout, stderr }) => [{ path: stdout }, { path: stderr }])),
  };
  return { attempt, warnings: stage.warnings, notes: stage.notes, updatedBaselines };
}
