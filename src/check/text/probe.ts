// One text check on one text. It blocks, so all but small literal ones run on a worker thread.

import type { TaskContext } from '../../offload/task.ts';
import { neverStarted } from '../../transform/apply.ts';
import type { Message } from '../types.ts';
import { equals, lastLine, lineCount } from './lines.ts';
import type { CountCheck, ValueCheck } from './schema.ts';
import { contains, count, inOrder, matches, notContains, notMatches } from './search.ts';
import { value } from './value.ts';
import { type Text, View } from './view.ts';

interface Wanted {
  equals: string;
  contains: string;
  not_contains: string;
  matches: string;
  not_matches: string;
  in_order: readonly string[];
  last_line: string;
  line_count: string;
  count: CountCheck;
  value: ValueCheck;
}

export type ProbeKey = keyof Wanted;
export type Probe<Key extends ProbeKey = ProbeKey> = {
  [K in Key]: { readonly key: K; readonly wanted: Wanted[K] };
}[Key];

const JUDGES: {
  readonly [Key in ProbeKey]: (wanted: Wanted[Key], view: View) => Message | undefined;
} = {
  equals,
  contains,
  not_contains: notContains,
  matches,
  not_matches: notMatches,
  in_order: inOrder,
  last_line: lastLine,
  line_count: lineCount,
  count,
  value,
};

function judge<Key extends ProbeKey>({ key, wanted }: Probe<Key>, view: View): Message | undefined {
  try {
    return JUDGES[key](wanted, view);
  } catch (error) {
    throw error instanceof RangeError ? new Error('a repeat in it covers more text than the engine can track') : error;
  }
}

/** A pass on no lines is in doubt, unless no lines were asked for. A section that never starts was not checked at all. */
function doubtAboutEmpty(key: ProbeKey, name: string, reason: string): Message[] {
  const headline = `\`transform\` leaves nothing of ${name} for \`${key}\` to check: ${reason}`;
  if (neverStarted(reason)) return [{ kind: 'error', headline }];
  return key === 'equals' || key === 'line_count' ? [] : [{ kind: 'warning', headline }];
}

export async function probeText(
  { text, probe }: { text: Text; probe: Probe },
  { progress }: Pick<TaskContext, 'progress'>,
): Promise<Message[]> {
  const view = await View.open(text, progress);
  const result = judge(probe, view);
  if (view.emptied === undefined) return result ? [result] : [];
  if (!result) return text.mayBeEmpty ? [] : doubtAboutEmpty(probe.key, text.name, view.emptied);
  return [{ ...result, evidence: [`\`transform\` leaves no line: ${view.emptied}`] }];
}
