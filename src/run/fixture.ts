// The `setup` and `teardown` of one top-level case file, and the services that live between them.

import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { AbortScope } from '../abort.ts';
import { messageOf, type Place, type Problem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { sizeOf } from '../io/stat.ts';
import { LIMITS } from '../limits.ts';
import { omission } from '../output/excerpt.ts';
import { OUTPUT } from '../output/layout.ts';
import { removeTree } from '../output/remove.ts';
import { freeNames } from '../output/work-folders.ts';
import type { Finding } from '../results/types.ts';
import { sharedSteps } from '../suite/case-file.ts';
import type { CaseFile } from '../suite/model.ts';
import type { RunContext } from './context.ts';
import { cancelled, Failure } from './failure.ts';
import { LiveOutput } from './live.ts';
import { lastLines, limitOutput, logsOf } from './logs.ts';
import { PluginLifecycle } from './plugin-lifecycle.ts';
import { addFault, type Fault } from './record.ts';
import { newStepContext, type StepContext } from './steps/context.ts';
import { checkStopped, releaseBackgrounds, stopProcesses } from './steps/endings.ts';
import { runCleanup, runSequence } from './steps/sequence.ts';
import { showScreens } from './steps/terminal.ts';
import { decideAttempt } from './verdict.ts';

export type Fixtures = ReadonlyMap<CaseFile, Fixture>;

interface RunProblems {
  readonly errors: Problem[];
  readonly warnings: Problem[];
}

export class Fixture {
  readonly context: StepContext;
  /** Aborts when the run is cancelled, the setup fails or one of its processes dies. */
  readonly signal: AbortSignal;
  readonly #root: CaseFile;
  readonly #scope: AbortScope;
  readonly #plugins: PluginLifecycle;
  #live: LiveOutput | undefined;
  #isStarted = false;
  #isFailureReported = false;

  constructor(run: RunContext, root: CaseFile, name: string) {
    const steps = sharedSteps(root);
    const owner = {
      name: `the setup of ${displayPath(root.path)}`,
      plugins: root.plugins,
      directory: dirname(root.path),
      updatesBaselines: false,
      hasLaterSteps: true,
      trees: steps,
      sideSteps: steps,
    };
    this.context = newStepContext(run, owner, join(run.outputDir, OUTPUT.setup, name), root.variables);
    this.#root = root;
    this.#plugins = new PluginLifecycle(root.plugins.loaded, run.workspace);
    this.#scope = new AbortScope(run.signal, () => cancelled(root.environment.place));
    this.signal = this.#scope.signal;
  }

  /** Never throws: a failure aborts the signal. */
  async setUp(): Promise<void> {
    const { context, signal } = this;
    const { run, variables, folder, owner } = context;
    const [root, scope] = [this.#root, this.#scope];
    if (signal.aborted) return;
    try {
      await this.#plugins.setUp(signal);
      for (const [name, value] of this.#plugins.variables) variables.setBuiltIn(name, value);
      variables.export(this.#plugins.environment);
      if (owner.trees.length === 0) return;
      this.#isStarted = true;
      this.#live = new LiveOutput(context);
      variables.setBuiltIn('setup_dir', folder.outputDir);
      folder.create();
      await variables.open(root.environment, owner.trees);
      limitOutput(context, scope);
      const options = { scope, name: 'setup step', defaultTimeout: LIMITS.defaultTimeoutSeconds };
      let done = 0;
      for (const { directory, setup } of root.parts) {
        done += setup.length;
        variables.setBuiltIn('case_dir', run.pastLinks(directory));
        await runSequence(context, { ...options, steps: setup, later: owner.trees.slice(done) });
      }
    } catch (error) {
      scope.abort(Failure.from(error, root.environment.place));
    }
    await this.#live?.catchUp();
  }

  /** Why the file's cases cannot run, once the signal has aborted for another reason than a cancellation. */
  get failure(): Failure | undefined {
    const reason: unknown = this.signal.reason;
    if (!(reason instanceof Failure) || reason.kind === 'cancelled') return undefined;
    return reason.about('the setup failed').withOrigin('preparation');
  }

  /** Whether a case's first fault is the setup's failure. If no case reports that failure, the teardown does. */
  noteReported(fault: Fault | undefined): boolean {
    const isOurs = fault?.origin === 'preparation' && this.failure !== undefined;
    this.#isFailureReported ||= isOurs;
    return isOurs;
  }

  /** Copies the end of each of the setup's logs into the folder of a failing attempt. Gives a warning if it cannot. */
  async shareLogs(folder: string, place: Place): Promise<Finding[]> {
    try {
      for (const { path } of logsOf(this.context.record.commands))
        await copyEnd(path, join(folder, `shared.${basename(path)}`));
      return [];
    } catch (error) {
      return [{ ...place, message: `could not keep the setup's logs: ${messageOf(error)}` }];
    }
  }

  /** Runs the teardown, even after a failure, and stops the processes. Never throws. */
  async tearDown(): Promise<RunProblems> {
    this.#scope.release();
    const unreported = this.#isFailureReported ? undefined : this.failure;
    const { errors, warnings } = this.#isStarted
      ? await this.#tearDownSteps()
      : { errors: unreported?.findings ?? [], warnings: [] };
    const { signal, deadlines } = this.context.run;
    return { errors: [...errors, ...(await this.#plugins.tearDown(signal, deadlines.teardown))], warnings };
  }

  async #tearDownSteps(): Promise<RunProblems> {
    const { context } = this;
    const { run, variables, record } = context;
    await mkdir(run.collector.folder, { recursive: true }).catch(() => {});
    const death = await releaseBackgrounds(context.processes);
    const unreported = this.#isFailureReported ? undefined : (this.failure ?? death);
    if (unreported) addFault(record, unreported, 'preparation');
    for (const { directory, teardown } of this.#root.parts.toReversed()) {
      variables.setBuiltIn('case_dir', run.pastLinks(directory));
      const list = { steps: teardown, name: 'teardown step', defaultTimeout: LIMITS.defaultTimeoutSeconds };
      await runCleanup(context, list, run.deadlines.teardown);
    }
    const late = await stopProcesses(context);
    await this.#live?.close();
    if (!this.signal.aborted) await checkStopped(context, late, 'cleanup', run.deadlines.teardown);
    variables.close();
    await showScreens(record, record.commands);
    return this.#problems();
  }

  async #problems(): Promise<RunProblems> {
    const { run, folder, record } = this.context;
    // Once it is aborted, the cases report why. Its checks that were never made add nothing to that.
    const { failures, warnings } = decideAttempt(
      this.signal.aborted ? { ...record, checks: new Map() } : record,
      run.options,
    );
    if (failures.length === 0 && !this.signal.aborted && !run.options.keep)
      await removeTree(folder.path).catch(() => {});
    const output =
      failures.length > 0 && (await lastLines('the last command', logsOf(record.commands.slice(-1))).catch(() => ''));
    const evidence = `${output}\n  files: ${displayPath(folder.path)}`;
    return {
      errors: failures.map(({ file, line, message }) => ({ file, line, message: message + evidence })),
      warnings: [...warnings],
    };
  }
}

async function copyEnd(log: string, copy: string): Promise<void> {
  const size = sizeOf(log);
  if (size === 0) return;
  const start = Math.max(0, size - LIMITS.sharedLogBytes);
  await mkdir(dirname(copy), { recursive: true });
  await writeFile(copy, start > 0 ? omission(start) : '');
  await pipeline(createReadStream(log, { start, end: size - 1 }), createWriteStream(copy, { flags: 'a' }));
}

/** Sets the files up in order, does the work, and tears them down in reverse, whatever happens. */
export async function withFixtures<Results>(
  run: RunContext,
  roots: readonly CaseFile[],
  work: (fixtures: Fixtures) => Promise<Results>,
): Promise<RunProblems & { results: Results }> {
  const names = freeNames(
    join(run.outputDir, OUTPUT.setup),
    roots.map(({ path }) => run.masker.text(basename(path))),
  );
  const fixtures = new Map<CaseFile, Fixture>();
  const tearDownAll = async (): Promise<RunProblems> => {
    const ends: RunProblems[] = [];
    for (const fixture of [...fixtures.values()].toReversed()) ends.push(await fixture.tearDown());
    return { errors: ends.flatMap(({ errors }) => errors), warnings: ends.flatMap(({ warnings }) => warnings) };
  };
  let results: Results;
  try {
    for (const [index, root] of roots.entries()) {
      const fixture = new Fixture(run, root, names[index] ?? String(index));
      fixtures.set(root, fixture);
      await fixture.setUp();
    }
    results = await work(fixtures);
  } catch (error) {
    await tearDownAll();
    throw error;
  }
  return { ...(await tearDownAll()), results };
}
