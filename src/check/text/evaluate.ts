// One text check on one text. It blocks, so all but small linear ones run on a worker thread.
import type { TaskContext } from '../../offload/task.ts';
import { neverStarted } from '../../transform/apply.ts';
import type { Message } from '../types.ts';
import { type Text, TextReader } from './reader.ts';
import { secondLook } from './second-look.ts';
import { TEXT_CHECKS } from './table.ts';

export interface Item {
  readonly key: string;
  readonly wanted: unknown;
}

export async function evaluate(
  { text, key, wanted }: Item & { text: Text },
  { progress }: Pick<TaskContext, 'progress'>,
): Promise<Message[]> {
  const row = TEXT_CHECKS[key];
  if (!row) throw new Error('there is no such check');
  const reader = await TextReader.open(text, progress);
  let failure: Message | undefined;
  try {
    failure = row.check(wanted, reader);
  } catch (error) {
    throw error instanceof RangeError ? new Error('a repeat in it covers more text than the engine can track') : error;
  }
  const source = failure ? undefined : row.forbids?.(wanted);
  const second =
    source === undefined
      ? undefined
      : await secondLook({ source, isPattern: row.patternOf !== undefined }, text, reader);
  if (second?.kind === 'failed') return [second];
  const { emptied } = reader;
  if (emptied === undefined) return [failure ?? second ?? []].flat();
  if (failure) return [{ ...failure, evidence: [`\`transform\` leaves no line: ${emptied}`] }];
  if (text.onlyProhibitions) return [];
  const headline = `\`transform\` leaves nothing of ${text.name} for \`${key}\` to check: ${emptied}`;
  // A section that never starts was not checked at all.
  if (neverStarted(emptied)) return [{ kind: 'error', headline }];
  return row.acceptsEmpty ? [] : [{ kind: 'warning', headline }];
}
