// Reads and writes a history folder. Nothing here throws: a run is worth more than its history.
import { randomBytes } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { codeOf, messageOf, type Problem } from '../errors.ts';
import { removeUnfinished, renamePatiently, writeAtomically } from '../io/atomic.ts';
import { displayPath } from '../io/paths.ts';
import type { CaseResult } from '../results/types.ts';
import { formatRecords, type ReadFault, readAverages, readRecords } from './files.ts';
import { whileLocked } from './lock.ts';
import { HISTORY_FILE, type History } from './model.ts';
import { recordsAfter } from './update.ts';

interface RecordOptions {
  /** Forgets what was known of these cases first. */
  readonly updateHistory?: boolean;
  /** Ends the wait for another run's lock. */
  readonly signal?: AbortSignal;
}

function warningsOf(path: string, fault: ReadFault | undefined, consequence: string): Problem[] {
  return fault ? [{ file: displayPath(path), message: `the history ${fault.reason}, so ${consequence}` }] : [];
}

/** Changes nothing, and needs no lock. */
export async function readHistory(folder: string): Promise<{ history: History; warnings: Problem[] }> {
  const [ourPath, theirPath] = [resolve(folder, HISTORY_FILE), resolve(folder, '.symtest')];
  const [ours, theirs] = await Promise.all([readRecords(ourPath), readAverages(theirPath)]);
  return {
    history: { cases: new Map(ours.records.map((record) => [record.id, record])), averages: theirs.averages },
    warnings: [
      ...warningsOf(ourPath, ours.fault, 'it is not used'),
      ...warningsOf(theirPath, theirs.fault, 'it is not used'),
    ],
  };
}

async function setAside(path: string, fault: ReadFault): Promise<Problem[]> {
  const aside = `${path}.damaged-${randomBytes(4).toString('hex')}`;
  await renamePatiently(path, aside);
  return warningsOf(path, fault, `it was set aside as ${basename(aside)} and a new one begun`);
}

/** Adds a run to the history as it is now, which another run may have changed. `details` must be masked. */
export async function recordRun(
  folder: string,
  details: readonly CaseResult[],
  { updateHistory = false, signal }: RecordOptions = {},
): Promise<Problem[]> {
  const path = resolve(folder, HISTORY_FILE);
  const warnings: Problem[] = [];
  const write = async (): Promise<void> => {
    const { records, fault } = await readRecords(path);
    if (fault && fault.kind !== 'damaged') {
      warnings.push(...warningsOf(path, fault, 'it is left alone and this run is not recorded'));
      return;
    }
    if (fault) warnings.push(...(await setAside(path, fault)));
    await removeUnfinished(path);
    await writeAtomically(path, formatRecords(recordsAfter(records, details, updateHistory)));
  };
  try {
    await mkdir(folder, { recursive: true });
    await whileLocked(folder, write, signal);
  } catch (error) {
    const cause = codeOf(error) === 'EEXIST' ? 'history-dir is a file, and must be a folder' : messageOf(error);
    warnings.push({ file: displayPath(path), message: `this run could not be added to the history: ${cause}` });
  }
  return warnings;
}
