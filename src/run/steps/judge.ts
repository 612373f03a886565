// Applies an `expected` to what has run, and acts on the verdict.
import { checkExpectations } from '../../check/expectations.ts';
import type { Expected } from '../../check/schema.ts';
import type { Located } from '../../schema/located.ts';
import { setAside } from '../baselines.ts';
import { keepEvidence } from '../evidence.ts';
import { Failure } from '../failure.ts';

import type { CommandRecord, Stage } from '../stage.ts';

/** Throws a Failure unless all checks pass. With `exitJudged`, only written checks apply to how the last command ended. */
export async function judge(
  stage: Stage,
  expected: Located<Expected>,
  logs: readonly CommandRecord[],
  signal: AbortSignal,
  exitJudged = false,
  duration = logs.at(-1)?.seconds ?? 0,
): Promise<void> {
  const { folder, outputDir, startedMs, setting, context } = stage;
  const exit = logs.at(-1)?.exit ?? { code: null, signal: null };
  const subject = {
    exit,
    logs,
    duration,
    workspace: context.workspace,
    folder,
    outputDir,
    caseDir: setting.directory,
    startedMs,
    cores: setting.cores ?? 1,
    registry: setting.root.plugins,
    signal,
  };
  const { status, failures, warnings, notes, diffs } = await checkExpectations(expected, subject, { exitJudged });
  signal.throwIfAborted();
  stage.warnings.push(...warnings);
  stage.notes.push(...notes);
  if (status === 'passed') return;
  if (setting.updatesBaselines && diffs.filter(({ unfit }) => !unfit).length === failures.length) {
    for (const diff of diffs) stage.pendingBaselines.push(await setAside(stage, diff));
    return;
  }
  for (const diff of diffs) await keepEvidence(stage, diff);
  throw new Failure(status, failures);
}
