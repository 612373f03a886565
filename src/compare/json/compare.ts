// Two JSON files: the same values, however they are written.
import { statSync } from 'node:fs';
import { InputError } from '../../errors.ts';
import { Scanner } from '../../io/json-scanner.ts';
import { LIMITS } from '../../limits.ts';
import { clip, formatBytes } from '../../text/format.ts';
import { rangedTexts, type Texts } from '../range.ts';
import type { Recorder } from '../recorder.ts';
import { Findings } from '../tree/findings.ts';
import { IgnorePaths } from '../tree/ignore.ts';
import type { CompareOptions, Comparer, Pair } from '../types.ts';
import { attachGauges } from './gauges.ts';
import { Matcher } from './match.ts';
import { JSON_PATHS, joinGeneralPath, joinPath } from './paths.ts';
import { JsonReader, TOO_LARGE_CURE } from './read.ts';
import { isCompared, show, type Value } from './value.ts';

const ROOT = 'root';
const KEY_CHARS = 40;

class Walk {
  readonly #matcher: Matcher;
  readonly #findings: Findings;
  /** From below the root down to the value at hand. */
  readonly #trail: { readonly value: Value; readonly isKeyed: boolean }[] = [];

  constructor(matcher: Matcher, findings: Findings) {
    this.#matcher = matcher;
    this.#findings = findings;
  }

  /** `kind` is the path without its indices. */
  compare(baseline: Value, actual: Value, kind: string): void {
    this.#findings.tick();
    if (baseline.kind !== actual.kind) this.#differ('type_mismatch', baseline.line, baseline, actual);
    else if (baseline.kind === 'object' || baseline.kind === 'list') this.#children(baseline, actual, kind);
    else if (baseline.kind === 'number')
      this.#findings.numbers(kind || ROOT, this.#position, baseline.line, baseline.text, actual.text, baseline.gauge);
    else if (baseline.text !== actual.text) this.#differ('value_mismatch', baseline.line, baseline, actual);
  }

  #children(baseline: Value, actual: Value, kind: string): void {
    const isList = baseline.kind === 'list';
    const [noun, itemKind] = [isList ? 'item' : 'key', joinGeneralPath(kind, 0)];
    const isKeyed = this.#matcher.isKeyed(baseline, actual);
    let line = baseline.line;
    for (const [left, right] of this.#matcher.children(baseline, actual)) {
      const child = left ?? right;
      if (!child) continue;
      line = left?.line ?? line;
      this.#trail.push({ value: child, isKeyed });
      if (left && right) this.compare(left, right, isList ? itemKind : joinPath(kind, left.step));
      else this.#differ(`${left ? 'missing' : 'extra'}_${noun}`, line, left, right);
      this.#trail.pop();
    }
  }

  #differ(type: string, line: number, baseline?: Value, actual?: Value): void {
    this.#findings.differ(this.#position(), type, line, baseline ? show(baseline) : null, actual ? show(actual) : null);
  }

  readonly #position = (): string =>
    this.#trail.reduce((path, { value, isKeyed }) => {
      const key = isKeyed && this.#matcher.keyOf(value);
      if (!key) return joinPath(path, value.step);
      return `${path}[${key.map((member) => `${member.step}=${clip(show(member), KEY_CHARS)}`).join(', ')}]`;
    }, '') || ROOT;
}

function keyFieldsOf({ compare_mode, key_field = [] }: CompareOptions, recorder: Recorder): readonly string[] {
  const isKeyed = compare_mode === 'key-based';
  if (isKeyed && key_field.length === 0)
    recorder.warn('key-based comparison needs a key_field, so lists were compared in order');
  if (!isKeyed && key_field.length > 0) recorder.warn('key_field had no effect, as compare_mode is not key-based');
  return isKeyed ? key_field : [];
}

function wholeText(pair: Pair, texts: Texts, side: keyof Pair, hasLastLine: boolean): string {
  const refuse = () => {
    const message = `it is more than ${formatBytes(LIMITS.jsonBytes)} of JSON. ${TOO_LARGE_CURE}`;
    throw new InputError([{ file: pair[side].name, message }]);
  };
  if (!hasLastLine && texts.firstLine === 1 && statSync(pair[side].path).size > LIMITS.jsonBytes) refuse();
  let text = '';
  for (const piece of texts[side].strings()) {
    text += piece;
    if (text.length > LIMITS.jsonBytes) refuse();
  }
  return text;
}

function warnOfRepeatedKeys({ kind, children }: Value, file: string, recorder: Recorder): void {
  const keys = kind === 'object' && children.length > 1 ? new Set<Value['step']>() : undefined;
  for (const child of children) {
    if (keys?.has(child.step))
      recorder.warn(
        `${file}:${child.line}: the key "${clip(String(child.step), KEY_CHARS)}" is repeated; each of its values was compared`,
      );
    keys?.add(child.step);
    if (child.children.length > 0) warnOfRepeatedKeys(child, file, recorder);
  }
}

export const compareJson: Comparer = async (pair, options, recorder) => {
  const ignore = new IgnorePaths(options.ignore, JSON_PATHS);
  const findings = new Findings(options, recorder);
  const keyFields = keyFieldsOf(options, recorder);
  const texts = await rangedTexts(pair, options, recorder);
  if (!texts) return;
  const isLines = [pair.baseline, pair.actual].some(({ path }) => /\.(jsonl|ndjson)$/i.test(path));
  const read = (side: keyof Pair): Value => {
    const text = wholeText(pair, texts, side, options.end_line !== undefined);
    const reader = new JsonReader(new Scanner(text, pair[side].name, texts.firstLine), ignore, () => findings.tick());
    const value = isLines ? reader.lines() : reader.document();
    warnOfRepeatedKeys(value, pair[side].name, recorder);
    return value;
  };
  const [baseline, actual] = [read('baseline'), read('actual')];

  attachGauges(baseline, findings.tolerances, () => findings.tick());
  const matcher = new Matcher(keyFields, findings);
  new Walk(matcher, findings).compare(baseline, actual, '');
  findings.finish();
  for (const warning of ignore.warnings()) recorder.warn(warning);
  const isEmptied = ignore.warnings().length < (options.ignore?.length ?? 0) && !baseline.children.some(isCompared);
  if (isEmptied && !actual.children.some(isCompared))
    throw new Error(`\`ignore\` leaves nothing of ${pair.baseline.name} to compare`);
  if (keyFields.length > 0 && !matcher.usedKeys) {
    recorder.warn(
      `no list of objects has items with the key_field ${keyFields.join(', ')}, so lists were compared in order`,
    );
  }
};
