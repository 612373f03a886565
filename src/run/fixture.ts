// The `setup` and `teardown` of one top-level case file, and the services that live between them.

import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { AbortScope } from '../abort.ts';
import type { Problem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { sizeOf } from '../io/stat.ts';
import { LIMITS } from '../limits.ts';
import { omission } from '../output/excerpt.ts';
import { OUTPUT } from '../output/layout.ts';
import { portableNames } from '../output/names.ts';
import { removeTree } from '../output/remove.ts';
import { sharedSteps } from '../suite/case-file.ts';
import type { CaseFile } from '../suite/model.ts';
import type { RunContext } from './context.ts';
import { Failure } from './failure.ts';
import { lastLines, limitOutput, logsOf } from './logs.ts';
import { PluginLifecycle } from './plugin-lifecycle.ts';
import { Stage } from './stage.ts';
import { endBackgrounds, releaseBackgrounds } from './steps/endings.ts';
import { runCleanUp, runSequence } from './steps/sequence.ts';

export interface Aftermath {
  readonly errors: Problem[];
  readonly warnings: Problem[];
}

export class Fixture {
  readonly stage: Stage;
  /** Halts when the run is cancelled, the setup fails or one of its processes dies. */
  readonly watch: AbortScope;
  readonly #plugins: PluginLifecycle;
  #isStarted = false;
  #faultIsTold = false;

  constructor(context: RunContext, root: CaseFile, name: string) {
    const folder = join(context.outputDir, OUTPUT.setup, name);
    this.stage = new Stage(context, {
      folder,
      root,
      variables: root.variables,
      directory: dirname(root.path),
      updatesBaselines: false,
    });
    this.#plugins = new PluginLifecycle(root.plugins.loaded, context.workspace);
    this.watch = new AbortScope(context.signal, () =>
      Failure.at(root.environment.place, 'cancelled', 'the run was cancelled'),
    );
  }

  /** Never throws: a fault halts the watch. */
  async setUp(): Promise<void> {
    const { stage, watch } = this;
    const { root } = stage.setting;
    const steps = sharedSteps(root);
    if (watch.signal.aborted) return;
    try {
      await this.#plugins.setUp(watch.signal);
      for (const [name, value] of this.#plugins.variables) stage.setBuiltIn(name, value);
      stage.export(this.#plugins.environment);
      if (steps.length === 0) return;
      this.#isStarted = true;
      stage.setBuiltIn('setup_dir', stage.outputDir);
      await stage.open(steps);
      const terms = {
        watch,
        name: 'setup step',
        checkOutput: limitOutput(stage, watch),
        defaultTimeout: LIMITS.defaultTimeoutSeconds,
      };
      let done = 0;
      for (const { directory, setup } of root.parts) {
        done += setup.length;
        stage.setBuiltIn('case_dir', directory);
        await runSequence(stage, { ...terms, steps: setup, later: steps.slice(done) }, watch.signal);
      }
    } catch (error) {
      watch.abort(Failure.from(error, root.environment.place));
    }
  }

  /** Why the file's cases cannot run, once the watch has halted for another reason than a cancellation. */
  get fault(): Failure | undefined {
    const reason: unknown = this.watch.signal.reason;
    if (!(reason instanceof Failure) || reason.status === 'cancelled') return undefined;
    this.#faultIsTold = true;
    return reason.about('the setup failed').asObstacle();
  }

  /** Copies the end of each of the setup's logs into the folder of a failing attempt. */
  async shareLogs(folder: string): Promise<void> {
    for (const { path } of logsOf(this.stage.commands)) {
      const size = sizeOf(path);
      if (size === 0) continue;
      const start = Math.max(0, size - LIMITS.sharedLogBytes);
      const copy = join(folder, `shared.${basename(path)}`);
      await mkdir(folder, { recursive: true });
      await writeFile(copy, start > 0 ? omission(start) : '');
      await pipeline(createReadStream(path, { start, end: size - 1 }), createWriteStream(copy, { flags: 'a' }));
    }
  }

  /** Runs the teardown, even after a fault, and stops the processes. Never throws. */
  async tearDown(): Promise<Aftermath> {
    const { errors, warnings } = await this.#undoSteps();
    const { signal, deadlines } = this.stage.context;
    return { errors: [...errors, ...(await this.#plugins.tearDown(signal, deadlines.teardown))], warnings };
  }

  async #undoSteps(): Promise<Aftermath> {
    const { stage, watch } = this;
    const { context, setting } = stage;
    watch.release();
    if (!this.#isStarted) return { errors: [], warnings: [] };
    await mkdir(context.collector.folder, { recursive: true }).catch(() => {});
    const death = await releaseBackgrounds(stage);
    const untold = this.#faultIsTold ? undefined : (this.fault ?? death);
    const halts = untold ? [untold] : [];
    for (const { directory, teardown } of setting.root.parts.toReversed()) {
      stage.setBuiltIn('case_dir', directory);
      for (const halt of await runCleanUp(
        stage,
        { steps: teardown, name: 'teardown step', defaultTimeout: LIMITS.defaultTimeoutSeconds },
        context.deadlines.teardown,
      )) {
        halts.push(halt);
      }
    }
    halts.push(...(await endBackgrounds(stage, watch.signal.aborted ? undefined : context.deadlines.teardown)));
    stage.close();
    if (halts.length === 0 && !watch.signal.aborted) await removeTree(stage.folder).catch(() => {});
    const evidence =
      halts.length === 0
        ? ''
        : `${await lastLines('the last command', logsOf(stage.commands.slice(-1))).catch(() => '')}\n  files: ${displayPath(stage.folder)}`;
    const errors = halts.flatMap(({ failures }) =>
      failures.map(({ file, line, message }) => ({ file, line, message: message + evidence })),
    );
    return context.options.strict
      ? { errors: [...errors, ...stage.warnings], warnings: [] }
      : { errors, warnings: stage.warnings };
  }
}

/** Sets the files up in order, does the work, and tears them down in reverse, whatever happens. */
export async function withFixtures<Value>(
  context: RunContext,
  roots: readonly CaseFile[],
  work: () => Promise<Value>,
): Promise<Aftermath & { value: Value }> {
  const names = portableNames(roots.map(({ path }) => context.masker.text(basename(path))));
  const tearDownAll = async (): Promise<Aftermath> => {
    const ends: Aftermath[] = [];
    for (const fixture of [...context.fixtures.values()].toReversed()) ends.push(await fixture.tearDown());
    return { errors: ends.flatMap(({ errors }) => errors), warnings: ends.flatMap(({ warnings }) => warnings) };
  };
  let value: Value;
  try {
    for (const [index, root] of roots.entries()) {
      const fixture = new Fixture(context, root, names[index] ?? String(index));
      context.fixtures.set(root, fixture);
      await fixture.setUp();
    }
    value = await work();
  } catch (error) {
    await tearDownAll();
    throw error;
  }
  return { ...(await tearDownAll()), value };
}
