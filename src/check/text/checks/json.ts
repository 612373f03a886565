import { exactDistance } from '../../../compare/decimal.ts';
import { JSON_PATHS, joinPath } from '../../../compare/json/paths.ts';
import { readWhole } from '../../../compare/json/read.ts';
import { type Step, show, type Value } from '../../../compare/json/value.ts';
import { ANY_DEPTH, type Segment } from '../../../compare/tree/ignore.ts';
import { InputError } from '../../../errors.ts';
import { Scanner } from '../../../io/json-scanner.ts';
import { LIMITS } from '../../../limits.ts';
import { readTagged } from '../../../schema/json-scalar.ts';
import { formatBytes, formatCount } from '../../../text/format.ts';
import { textCheck } from '../define.ts';
import { excerpt, failed, headOf, lineLabel, oddities } from '../evidence.ts';
import type { TextReader } from '../reader.ts';

/** Says what is wrong in words of its own, as the cures for comparing files do not fit. */
class CheckScanner extends Scanner {
  override fail(fault: string): never {
    throw new InputError(`line ${formatCount(this.line)}: ${fault}`);
  }
}

const read = (text: string, { name, progress }: TextReader): Value =>
  readWhole(new CheckScanner(text, name, 1), progress);

/** Our reader keeps every digit and repeated key, but forgives what is no JSON. */
function whyNoJson(text: string, reader: TextReader): string[] | undefined {
  if (text.trim() === '') return ['it is empty'];
  try {
    JSON.parse(text);
    return undefined;
  } catch {
    try {
      read(text, reader);
      return ['it holds a comment, a trailing comma, NaN or Infinity'];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return [error.message, ...oddities(excerpt(text))];
    }
  }
}

function holds(wanted: unknown, { kind, text, children }: Value): boolean {
  if (typeof wanted === 'string') {
    const scalar = readTagged(wanted);
    if (kind === 'string') return scalar.fitsString && scalar.text === text;
    return scalar.fitsLiteral && (kind === 'number' ? exactDistance(scalar.text, text) === 0 : scalar.text === text);
  }
  if (kind !== (Array.isArray(wanted) ? 'list' : 'object')) return false;
  const members = new Map<string, unknown>(Object.entries(wanted ?? {}));
  return (
    new Set(children.map(({ step }) => step)).size === members.size &&
    children.every((child) => members.has(String(child.step)) && holds(members.get(String(child.step)), child))
  );
}

function describe(wanted: unknown): string {
  if (Array.isArray(wanted)) return `[${wanted.map(describe).join(', ')}]`;
  if (typeof wanted === 'string') {
    const { text, fitsLiteral } = readTagged(wanted);
    return fitsLiteral ? text : JSON.stringify(text);
  }
  const members = Object.entries(wanted ?? {}).map(([key, value]) => `${JSON.stringify(key)}: ${describe(value)}`);
  return `{${members.join(', ')}}`;
}

interface Found {
  readonly path: string;
  readonly value: Value;
  /** The path goes on, but nothing in this value fits its next step. */
  readonly isDeadEnd: boolean;
}

/** Below a `**`, a dead end is no fault. */
function* follow(value: Value, segments: readonly Segment<Step>[], path: string): Generator<Found> {
  const [first, ...rest] = segments;
  if (first === undefined) return yield { path, value, isDeadEnd: false };
  if (first === ANY_DEPTH) {
    for (const found of follow(value, rest, path)) if (!found.isDeadEnd) yield found;
    for (const child of value.children) yield* follow(child, segments, joinPath(path, child.step));
    return;
  }
  const fitting = value.children.filter(({ step }) => first(step));
  if (fitting.length === 0) yield { path, value, isDeadEnd: true };
  for (const child of fitting) yield* follow(child, rest, joinPath(path, child.step));
}

/** The first fault of one path. */
function faultOf(root: Value, written: string, wanted: unknown, reader: TextReader): string | undefined {
  let fault: string | undefined = `${written} matches nothing`;
  for (const { path, value, isDeadEnd } of follow(root, JSON_PATHS.parse(written) ?? [], '')) {
    reader.progress();
    fault = undefined;
    if (!isDeadEnd && holds(wanted, value)) continue;
    const found = `${path || 'the whole'} is ${excerpt(show(value))}`;
    if (isDeadEnd) return `${written} matches nothing where ${found}`;
    return `${lineLabel(reader, value.line)}: ${found}, expected ${excerpt(describe(wanted))}`;
  }
  return fault;
}

function isPath(written: string): boolean {
  const segments = JSON_PATHS.parse(written);
  return written !== '' && segments !== undefined && segments.at(-1) !== ANY_DEPTH;
}

export const json = textCheck({
  description: 'The text must be JSON with these values. Each key is a path, such as `items[0].id`.',
  schema: ({ anyValues, whole }) =>
    anyValues.superRefine(
      whole((values) => {
        const paths = Object.keys(values);
        if (paths.length === 0) return 'checks nothing: add a path and its value';
        const wrong = paths.find((path) => !isPath(path));
        return wrong === undefined ? undefined : `has "${wrong}", which is no path such as ${JSON_PATHS.examples}`;
      }),
    ),
  isLinear: true,
  check(values, reader) {
    const text = headOf(reader, LIMITS.jsonBytes + 1).text.replace(/^\ufeff/, '');
    if (text.length > LIMITS.jsonBytes) throw new Error(`it is longer than ${formatBytes(LIMITS.jsonBytes)}`);
    const reasons = whyNoJson(text, reader);
    if (reasons) return failed(`${reader.name} is not JSON`, reasons);
    const root = read(text, reader);
    const faults = Object.entries(values).flatMap(([path, wanted]) => faultOf(root, path, wanted, reader) ?? []);
    return faults.length > 0 ? failed(`the JSON in ${reader.name} is not as expected`, faults) : undefined;
  },
});
