// JSON as it was written: every digit, every line and every repeated key.
import { LIMITS } from '../../limits.ts';
import { ELLIPSIS } from '../../text/format.ts';
import { keyOfNumber } from '../decimal.ts';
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
  /** Of a large list or object, only the first few. */
  readonly children: readonly Value[];
  /** Only a large list or object has it. */
  readonly rest?: Rest;
  /** On the baseline's numbers, where the options judge them in several ways. */
  gauge?: Gauge;
}

/** The children that are still in the file. */
export interface Rest {
  /** Where the list or object starts in the file. It is the same in each reading. */
  readonly offset: number;
  /** Passes what is left of the child before. */
  next(): Value | undefined;
}

/** Of a key, where a message or a position shows it. */
export const KEY_CHARS = 40;

export const NO_CHILDREN: readonly Value[] = [];

/** Gives each child in turn, and then undefined. Those of a large value can be read only once. */
export function childrenOf({ children, rest }: Value): () => Value | undefined {
  let index = 0;
  return () => (index < children.length ? children[index++] : rest?.next());
}

export const isCompared = ({ kind }: Value): boolean => kind !== 'ignored';

/** For the items at one place in two lists. */
export const areIgnored = (baseline: Value | undefined, actual: Value | undefined): boolean =>
  baseline?.kind === 'ignored' || actual?.kind === 'ignored';

function* pieces({ kind, text, children, rest }: Value): Generator<string> {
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
  if (rest) yield ELLIPSIS;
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
  if (kind === 'number') return keyOfNumber(text, Number(text));
  if (kind === 'string') return JSON.stringify(text);
  if (kind === 'list') return `[${children.map(fingerprint).sort()}]`;
  return kind === 'object' ? `{${children.map((child) => `${child.step}:${fingerprint(child)}`).sort()}}` : text;
}
