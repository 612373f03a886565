// Goes down both documents together, and records where they differ.
import { clip } from '../../text/format.ts';
import type { Match } from '../tree/align.ts';
import type { Findings } from '../tree/findings.ts';
import type { Holder } from './hold.ts';
import type { Matcher } from './match.ts';
import { NumberInBytes } from './number.ts';
import { GeneralPath, joinPath } from './paths.ts';
import { byKey, byName, Children, inOrder } from './stream.ts';
import type { Survey } from './survey.ts';
import { areIgnored, KEY_CHARS, show, type Value } from './value.ts';

const ROOT = 'root';

/** Two large lists were paired in order, and should not have been. The next walk has the survey, and does not guess. */
export class WrongGuess extends Error {}

export class Walk {
  readonly #matcher: Matcher;
  readonly #findings: Findings;
  readonly #survey: Survey;
  readonly #holders: readonly [Holder, Holder];
  /** Up to `#depth`, the values from below the root down to the one at hand. */
  readonly #trail: Value[] = [];
  #depth = 0;
  /** The places in the trail whose items are named by their keys. */
  readonly #keyed = new Set<number>();
  /** The large lists around the value at hand. Until something differs, their items are taken to be in order. */
  readonly #guesses: (readonly [Value, Value])[] = [];
  #mayGuess: boolean;

  constructor(matcher: Matcher, findings: Findings, survey: Survey, holders: readonly [Holder, Holder]) {
    this.#matcher = matcher;
    this.#findings = findings;
    this.#survey = survey;
    this.#holders = holders;
    this.#mayGuess = !matcher.hasKeyFields && !survey.isMade;
    findings.beforeDifference = () => this.#checkGuesses();
  }

  compare(baseline: Value, actual: Value, path = new GeneralPath()): void {
    const findings = this.#findings;
    if (baseline instanceof NumberInBytes && actual instanceof NumberInBytes) {
      findings.scannedNumbers(path.text || ROOT, this.#position, baseline.line, baseline, actual, baseline.gauge);
      return;
    }
    const { kind, line } = baseline;
    if (kind !== actual.kind) this.#differ('type_mismatch', line, baseline, actual);
    else if (baseline.rest || actual.rest) this.#large(baseline, actual, path);
    else if (kind === 'object' || kind === 'list') this.#small(baseline, actual, path);
    else if (kind === 'number')
      findings.numbers(path.text || ROOT, this.#position, line, baseline.text, actual.text, baseline.gauge);
    else if (baseline.text !== actual.text) this.#differ('value_mismatch', line, baseline, actual);
  }

  #small(baseline: Value, actual: Value, path: GeneralPath): void {
    const matcher = this.#matcher;
    if (!matcher.isPlain(baseline, actual)) {
      this.#matches(baseline, matcher.children(baseline, actual), path, matcher.isKeyed(baseline, actual));
      return;
    }
    const lefts = baseline.children;
    const rights = actual.children;
    for (let index = 0; index < lefts.length; index++) {
      const left = lefts[index];
      const right = rights[index];
      this.#findings.tick();
      if (left && right && !areIgnored(left, right)) this.#child(left, right, path);
    }
  }

  #large(baseline: Value, actual: Value, path: GeneralPath): void {
    const matcher = this.#matcher;
    const [left, right] = [new Children(baseline, this.#holders[0]), new Children(actual, this.#holders[1])];
    if (baseline.kind === 'object') this.#matches(baseline, byName(left, right), path);
    else if (this.#mayGuess) {
      this.#guesses.push([baseline, actual]);
      this.#matches(baseline, inOrder(left, right), path);
      this.#guesses.pop();
    } else {
      const pairing = this.#survey.pairingOf(baseline, actual);
      matcher.usedKeys ||= pairing === 'by key';
      if (pairing === 'whole') this.#small(left.holder.whole(baseline), right.holder.whole(actual), path);
      else if (pairing === 'by key') this.#matches(baseline, byKey(left, right, matcher), path, true);
      else this.#matches(baseline, pairing === 'aligned' ? matcher.aligned(left, right) : inOrder(left, right), path);
    }
  }

  #checkGuesses(): void {
    if (!this.#mayGuess) return;
    this.#mayGuess = false;
    if (this.#guesses.some((lists) => this.#survey.pairingOf(...lists) !== 'in order')) throw new WrongGuess();
  }

  #matches(parent: Value, matches: Iterable<Match<Value>>, path: GeneralPath, isKeyed = false): void {
    const noun = parent.kind === 'list' ? 'item' : 'key';
    if (isKeyed) this.#keyed.add(this.#depth);
    let { line } = parent;
    for (const match of matches) {
      const left = match[0];
      const right = match[1];
      this.#findings.tick();
      line = left?.line ?? line;
      const child = left ?? right;
      if (left && right) this.#child(left, right, path);
      else if (child) {
        this.#trail[this.#depth++] = child;
        this.#differ(`${left ? 'missing' : 'extra'}_${noun}`, line, left, right);
        this.#depth--;
      }
    }
    this.#keyed.delete(this.#depth);
  }

  #child(baseline: Value, actual: Value, path: GeneralPath): void {
    this.#trail[this.#depth++] = baseline;
    this.compare(baseline, actual, path.below(baseline.step));
    this.#depth--;
  }

  #differ(type: string, line: number, baseline?: Value, actual?: Value): void {
    this.#findings.differ(this.#position(), type, line, baseline ? show(baseline) : null, actual ? show(actual) : null);
  }

  readonly #position = (): string =>
    this.#trail.slice(0, this.#depth).reduce((path, value, depth) => {
      const key = this.#keyed.has(depth) && this.#matcher.keyOf(value);
      if (!key) return joinPath(path, value.step);
      return `${path}[${key.map((member) => `${member.step}=${clip(show(member), KEY_CHARS)}`).join(', ')}]`;
    }, '') || ROOT;
}
