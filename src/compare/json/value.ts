// JSON as it was written: every digit, every line and every repeated key.
import { LIMITS } from '../../limits.ts';
import type { Gauge } from '../tree/findings.ts';

/** A key in an object, or an index in a list. */
export type Step = string | number;

export interface Value {
  readonly kind: 'object' | 'list' | 'string' | 'number' | 'boolean' | 'null' | 'ignored';
  /** Where it stands in its parent. */
  readonly step: Step;
  readonly line: number;
  /** A string's characters, or any other single value as it was typed. */
  readonly text: string;
  readonly children: readonly Value[];
  /** On the baseline's numbers, where the options judge them in several ways. */
  gauge?: Gauge;
}

export const isCompared = ({ kind }: Value): boolean => kind !== 'ignored';

function* pieces({ kind, text, children }: Value): Generator<string> {
  if (kind !== 'object' && kind !== 'list') {
    yield kind === 'string' ? JSON.stringify(text.slice(0, LIMITS.differenceChars)) : text;
    return;
  }
  yield kind === 'list' ? '[' : '{';
  for (const child of children) {
    if (child !== children[0]) yield ', ';
    if (kind === 'object') yield `${JSON.stringify(child.step)}: `;
    yield* pieces(child);
  }
  yield kind === 'list' ? ']' : '}';
}

/** As JSON. Of a list or an object, only as much as a listing can hold. */
export function show(value: Value): string {
  if (value.kind === 'string') return JSON.stringify(value.text);
  let shown = '';
  for (const piece of pieces(value)) {
    shown += piece;
    if (shown.length > LIMITS.differenceChars) break;
  }
  return shown;
}

/** Equal for values that are exactly equal, and seldom for others. */
export function fingerprint({ kind, text, children }: Value): string {
  if (kind === 'number') return String(Number(text));
  if (kind === 'string') return JSON.stringify(text);
  if (kind === 'list') return `[${children.map(fingerprint).sort()}]`;
  return kind === 'object' ? `{${children.map((child) => `${child.step}:${fingerprint(child)}`).sort()}}` : text;
}
