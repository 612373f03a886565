// The rule and the scale of each number in the baseline.
import { LIMITS } from '../../limits.ts';
import { parseNumber } from '../decimal.ts';
import { ROUNDING } from '../tally.ts';
import type { Tolerances } from '../tolerance.ts';
import { FieldPaths, type FieldScope } from '../tree/fields.ts';
import type { Gauge } from '../tree/findings.ts';
import { type Step, TEXT, XML_PATHS } from './paths.ts';
import { type Place, Places } from './places.ts';
import type { XmlReader } from './read.ts';
import type { Span } from './span.ts';
import { WordPairs } from './words.ts';

export interface Path {
  /** The path without its indices. */
  readonly kind: string;
  readonly fields: FieldScope<Step>;
  /** Looked up only at the path's first number, since that marks a name in `fields` as used. */
  gauge: Gauge | undefined;
}

/**
 * The larger of `largest` and a word's exact magnitude. Whole numbers in a text are mostly labels, and set no scale.
 * The scanned value spares most words the exact reading.
 */
function grown(largest: number, word: Span): number {
  if (word.number === 0 || Math.abs(word.number) < largest * (1 - ROUNDING) || word.isWhole()) return largest;
  const size = Math.abs(parseNumber(word.toString()) ?? 0);
  return size > largest && size < Infinity ? size : largest;
}

export class Gauges {
  readonly places: Places<Path>;
  readonly #fields: FieldPaths<Step>;
  /** Of the numbers that stand alone in a text or an attribute. */
  readonly #largestByPath = new Map<string, number>();

  constructor(tolerances: Tolerances) {
    this.#fields = new FieldPaths(tolerances, XML_PATHS);
    const root = { kind: '', fields: this.#fields.root, gauge: undefined };
    this.places = new Places<Path>(root, tolerances.names, ({ kind, fields }, step) => ({
      kind: step.name === TEXT ? kind : `${kind}/${step.name}`,
      fields: this.#fields.enter(fields, step),
      gauge: undefined,
    }));
  }

  /** The first pass, which reads the baseline to its end. */
  measure(reader: XmlReader, node = reader.document, place = this.places.root): void {
    if (node.value !== undefined) {
      this.#measureValue(node.value, place);
      return;
    }
    for (const attribute of node.attributes) this.measure(reader, attribute, this.places.enter(place, attribute));
    reader.takeChildren(node, (child) => this.measure(reader, child, this.places.enter(place, child)));
  }

  /** For a pair of numbers. Without a `scale`, they stand alone in their texts. */
  of(path: Path, baseline: Span, actual: Span, scale?: number): Gauge {
    const own = this.#own(path);
    if (own.rule.relativeTo === 'value' || (baseline.isWhole() && actual.isWhole())) return own;
    return { rule: own.rule, group: { largest: scale ?? this.#largestByPath.get(path.kind) ?? 0 } };
  }

  /** The scale of each column, for a list in the baseline whose rule needs one. */
  scalesIn(text: Span, path: Path): ((column: number) => number | undefined) | undefined {
    const { relativeTo } = this.#own(path).rule;
    if (relativeTo === 'value') return undefined;
    const hasColumns = relativeTo === 'column' && text.toString().trim().includes('\n');
    const columns: number[] = [];
    let count = 0;
    for (const pairs = new WordPairs(text); pairs.next(); count++) {
      const at = hasColumns ? pairs.column : 0;
      columns[at] = grown(columns[at] ?? 0, pairs.baseline);
    }
    return (column) => (count === 1 ? undefined : (columns[hasColumns ? column : 0] ?? 0));
  }

  #own(path: Path): Gauge {
    path.gauge ??= { rule: this.#fields.ruleAt(path.fields) };
    return path.gauge;
  }

  #measureValue(value: Span, { state: { kind } }: Place<Path>): void {
    const known = this.#largestByPath.get(kind);
    const largest = grown(known ?? 0, value);
    if (largest > (known ?? 0) && (known !== undefined || this.#largestByPath.size < LIMITS.numberPaths))
      this.#largestByPath.set(kind, largest);
  }
}
