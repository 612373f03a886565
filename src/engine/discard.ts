// Each front calls this before it reads an option or a file. However the run then fails to start, even by a kill,
// no earlier run's reports are left to be taken for its own.
import { lstat, open, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { removeReports } from '../output/folder.ts';
import { CSV_START } from '../report/csv.ts';
import { JUNIT_START } from '../report/junit.ts';
import { OPTIONS, type RawOptions } from './options.ts';

/** The user chose this path, so only a file that starts as our report does is ours. */
async function removeCopy(path: unknown, start: string): Promise<void> {
  if (typeof path !== 'string' || !(await lstat(path)).isFile()) return;
  const expected = Buffer.from(start);
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(expected.length)).finally(() => file.close());
  if (buffer.equals(expected)) await rm(path);
}

async function clearFolder(raw: RawOptions, mergeInputs: readonly string[]): Promise<void> {
  const workspace = resolve(OPTIONS.workspace.schema.parse(raw.workspace));
  const folder = resolve(workspace, OPTIONS.outputDir.schema.parse(raw.outputDir));
  const holdsInput =
    mergeInputs.length > 0 && (await (await import('../shard/find.ts')).holdsShardInput(folder, mergeInputs));
  if (!holdsInput) await removeReports(folder, workspace);
}

/** Never throws: a bad value, or a folder that is in use or not ours, is for the run itself to refuse. */
export async function discardEarlierReports(raw: RawOptions, mergeInputs: readonly string[] = []): Promise<void> {
  const inWorkspace = (path: unknown) => typeof path === 'string' && resolve(String(raw.workspace ?? '.'), path);
  await Promise.allSettled([
    clearFolder(raw, mergeInputs),
    removeCopy(raw.junitXml, JUNIT_START),
    removeCopy(raw.csv, CSV_START),
    removeCopy(inWorkspace(raw.htmlReport), '<!doctype html>'),
    removeCopy(inWorkspace(raw.textReport), 'Running '),
  ]);
}
