// Writes into a failed attempt's folder, and so its zip, what can be accepted from it and why the rest cannot.
import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { messageOf } from '../../errors.ts';
import { attemptFolder } from '../../output/layout.ts';
import { MANIFEST, MANIFEST_VERSION, type Manifest } from '../../results/manifest.ts';
import type { Assignment, FinishedAttempt } from '../attempt.ts';
import type { RunContext } from '../context.ts';
import type { FailureKind } from '../failure.ts';
import type { AttemptRecord } from '../record.ts';
import { wayFrom } from './digests.ts';
import { offerOf, subjectOf } from './offers.ts';

const CUT_SHORT: Partial<Record<FailureKind, string>> = {
  crashed: 'a command crashed',
  timeout: 'a command timed out',
  cancelled: 'the run was cancelled',
};

function objectionTo({ faults }: AttemptRecord, { policy }: Assignment): string | undefined {
  if (policy.expectedFailure) return 'it is an expected failure';
  return faults.flatMap(({ kind, origin }) => (origin === 'cleanup' ? [] : (CUT_SHORT[kind] ?? [])))[0];
}

/** Tells whether anything can be accepted. */
export async function writeManifest(run: RunContext, assignment: Assignment, attempt: FinishedAttempt) {
  const { record, owner, facts } = attempt;
  const { id, name, selector, root, filesToLoad } = assignment.testCase;
  const folder = join(run.outputDir, assignment.folder, attemptFolder(facts.number));
  const objection = objectionTo(record, assignment);
  const manifest: Manifest = {
    ...{ version: MANIFEST_VERSION, id, name, selector },
    files: [...new Set([root.path, ...filesToLoad])].map((path) => wayFrom(resolve(run.options.workspace), path)),
    offers: [],
    refusals: objection === undefined ? [] : [{ reason: objection }],
    other_failures: 0,
    unreached_checks: 0,
  };
  for (const [step, tree] of objection === undefined ? owner.trees.entries() : []) {
    const failed = record.mismatches.get(tree);
    if (!failed)
      manifest.unreached_checks += record.checks.get(tree)?.filter(({ state }) => state === 'not made').length ?? 0;
    for (const mismatch of failed ?? []) {
      try {
        if (!mismatch.baseline && !mismatch.seen) manifest.other_failures++;
        else if (mismatch.objection !== undefined) throw new Error(mismatch.objection);
        else manifest.offers.push(await offerOf(run, attempt, folder, step, mismatch));
      } catch (error) {
        manifest.refusals.push({ subject: subjectOf(mismatch), reason: messageOf(error) });
      }
    }
  }
  if (manifest.offers.length + manifest.refusals.length > 0)
    await writeFile(join(folder, MANIFEST), `${JSON.stringify(manifest, null, 1)}\n`);
  return manifest.offers.length > 0;
}
