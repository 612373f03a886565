// Copies the files that checks have judged into the attempt's folder, and so its zip, before anything can change them.
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { BaselineUse, CheckFinding } from '../check/types.ts';
import { companionsOf } from '../compare/companions.ts';
import type { Side } from '../compare/types.ts';
import { messageOf } from '../errors.ts';
import { copyTree } from '../io/copy.ts';
import { isInside } from '../io/paths.ts';
import { MIB } from '../limits.ts';
import { cannotUpdate } from './baselines.ts';
import { placeBeside } from './companions.ts';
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

/** Keeps one side of a comparison, with the files that it refers to. */
async function keepSide(context: Context, use: BaselineUse, role: 'baseline' | 'actual', parent: string) {
  const [side, into] = [use.pair[role], join(parent, role)];
  const other = use.pair[role === 'actual' ? 'baseline' : 'actual'].path;
  const messages = await keepFile(context, side, into);
  // The comparison has told of an index that cannot be read.
  for (const file of await companionsOf(side, other, use.options, context.owner.plugins.types).catch(() => [])) {
    if (file.within === undefined) messages.push(`the zip may lack ${file.name}, which is not beside ${side.name}`);
    else messages.push(...(await keepFile(context, file, dirname(join(into, file.within)))));
  }
  return messages;
}

async function keepFilesOf(context: Context, { baseline, file }: CheckFinding): Promise<string[]> {
  const { run, folder } = context;
  const newFolder = (kind: string) => join(folder.path, `${kind}-${folder.nextNumber(kind)}`);
  if (!baseline) return file ? keepFile(context, file, newFolder('checked')) : [];
  const into = newFolder('comparison');
  await mkdir(into, { recursive: true });
  if (baseline.comparison) await run.writeDiff(baseline.comparison, into);
  return [
    ...(await keepSide(context, baseline, 'baseline', into)),
    ...(await keepSide(context, baseline, 'actual', into)),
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
  { folder, owner }: Needs<'folder' | 'owner'>,
  update: Omit<BaselineUpdate, 'copy'>,
  signal: AbortSignal,
): Promise<BaselineUpdate> {
  const { actual, baseline } = update.pair;
  const copy = join(folder.path, `new-baseline-${folder.nextNumber('baseline')}`, basename(actual.path));
  try {
    await copyTree(actual.path, copy);
    const companions = await companionsOf(actual, baseline.path, update.options, owner.plugins.types);
    for (const companion of companions) {
      placeBeside(baseline.path, companion);
      await copyTree(companion.path, placeBeside(copy, companion));
    }
    // A companion may lean on further files, as HDF5 does through an external link.
    const moved = { path: copy, name: baseline.name };
    if (companions.length > 0) await owner.plugins.compare({ baseline: moved, actual: moved }, update.options, signal);
  } catch (error) {
    throw cannotUpdate(update, error);
  }
  return { ...update, copy };
}
