// Copies the files that checks have judged into the attempt's folder, and so its zip, before anything can change them.
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { CheckFinding } from '../check/types.ts';
import type { Side } from '../compare/types.ts';
import { messageOf } from '../errors.ts';
import { copyTree } from '../io/copy.ts';
import { isInside } from '../io/paths.ts';
import { MIB } from '../limits.ts';
import { cannotUpdate } from './baselines.ts';
import type { BaselineUpdate } from './record.ts';
import type { Needs } from './steps/context.ts';

type Context = Needs<'run' | 'owner' | 'folder' | 'record'>;

async function keepFile({ run, owner, folder }: Context, { path, name }: Side, into: string): Promise<string[]> {
  // What lies in the folder is zipped as it is, but a later step may change the program's files there.
  const isSafe = isInside(folder.path, path) && !(owner.hasLaterSteps && isInside(folder.outputDir, path));
  if (isSafe || !existsSync(path)) return [];
  const tooLarge = await copyTree(path, join(into, basename(path)), run.options.maxArchiveMb * MIB);
  return tooLarge.length > 0 ? [`${name} does not fit max-archive-mb, so the zip lacks all or part of it`] : [];
}

async function keepFilesOf(context: Context, { baseline, file }: CheckFinding): Promise<string[]> {
  const { run, folder } = context;
  const newFolder = (kind: string) => join(folder.path, `${kind}-${folder.nextNumber(kind)}`);
  if (!baseline) return file ? keepFile(context, file, newFolder('checked')) : [];
  const into = newFolder('comparison');
  await mkdir(into, { recursive: true });
  if (baseline.comparison) await run.writeDiff(baseline.comparison, into);
  return [
    ...(await keepFile(context, baseline.pair.baseline, join(into, 'baseline'))),
    ...(await keepFile(context, baseline.pair.actual, join(into, 'actual'))),
  ];
}

/** A file that fails several checks is kept once. Whatever goes wrong here is a warning. */
export async function keepEvidence(context: Context, faults: readonly CheckFinding[]): Promise<void> {
  const isFirst = ({ file }: CheckFinding, index: number) =>
    faults.findIndex((other) => other.file?.path === file?.path) === index;
  for (const fault of faults.filter((fault, index) => fault.baseline || isFirst(fault, index))) {
    const messages = await keepFilesOf(context, fault).catch((error: unknown) => [
      `could not keep the checked files: ${messageOf(error)}`,
    ]);
    for (const message of messages)
      context.record.advice.push({ file: fault.finding.file, line: fault.finding.line, message });
  }
}

/** Keeps a file that is to become a baseline. Throws a Failure. */
export async function copyNewBaseline(
  { folder }: Needs<'folder'>,
  update: Omit<BaselineUpdate, 'copy'>,
): Promise<BaselineUpdate> {
  const { path } = update.pair.actual;
  const copy = join(folder.path, `new-baseline-${folder.nextNumber('baseline')}`, basename(path));
  await copyTree(path, copy).catch((error: unknown) => {
    throw cannotUpdate(update, error);
  });
  return { ...update, copy };
}
