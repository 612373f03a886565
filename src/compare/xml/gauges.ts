// The rule and the scale of each number in the baseline.
import { LIMITS } from '../../limits.ts';
import { parseNumber } from '../decimal.ts';
import { isWhole } from '../tally.ts';
import type { Tolerances } from '../tolerance.ts';
import { FieldPaths, type FieldScope } from '../tree/fields.ts';
import type { Gauge } from '../tree/findings.ts';
import { type Step, TEXT, XML_PATHS } from './paths.ts';
import type { XmlNode, XmlReader } from './read.ts';
import { type WordPair, wordPairs } from './values.ts';

export interface Place {
  /** The path without its indices. */
  readonly kind: string;
  readonly fields: FieldScope<Step>;
}

const kindBelow = (kind: string, { name }: Step) => (name === TEXT ? kind : `${kind}/${name}`);

/** Whole numbers in a text are mostly labels, and set no scale. */
function sizeOf(word: string): number {
  const size = isWhole(word) ? 0 : Math.abs(parseNumber(word) ?? 0);
  return size < Infinity ? size : 0;
}

export class Gauges {
  readonly root: Place;
  readonly #fields: FieldPaths<Step>;
  /** Of the numbers that stand alone in a text or an attribute. */
  readonly #largestByPath = new Map<string, number>();

  constructor(tolerances: Tolerances) {
    this.#fields = new FieldPaths(tolerances, XML_PATHS);
    this.root = { kind: '', fields: this.#fields.root };
  }

  enter({ kind, fields }: Place, step: Step): Place {
    return { kind: kindBelow(kind, step), fields: this.#fields.enter(fields, step) };
  }

  /** The first pass, which reads the baseline to its end. */
  measure(reader: XmlReader, node = reader.document, kind = ''): void {
    const visit = (child: XmlNode) => {
      const path = kindBelow(kind, child);
      if (child.value === undefined) return this.measure(reader, child, path);
      const size = sizeOf(child.value);
      const known = this.#largestByPath.get(path);
      if (size > (known ?? 0) && (known !== undefined || this.#largestByPath.size < LIMITS.numberPaths))
        this.#largestByPath.set(path, size);
    };
    for (const attribute of node.attributes?.values() ?? []) visit(attribute);
    const children = reader.childrenOf(node);
    for (let child = children.peek(0); child; child = children.peek(0)) {
      children.take();
      visit(child);
    }
  }

  /** For the words of a text of the baseline that holds only numbers. */
  within(text: string, { kind, fields }: Place): (pair: WordPair) => Gauge {
    const rule = this.#fields.ruleAt(fields);
    const own = { rule };
    if (rule.relativeTo === 'value') return () => own;
    const hasColumns = rule.relativeTo === 'column' && text.trim().includes('\n');
    const columns: number[] = [];
    let count = 0;
    for (const { baseline, column } of wordPairs(text, text)) {
      const at = hasColumns ? column : 0;
      columns[at] = Math.max(columns[at] ?? 0, sizeOf(baseline));
      count++;
    }
    if (count === 1) columns[0] = this.#largestByPath.get(kind) ?? 0;
    return ({ baseline, actual, column }) =>
      isWhole(baseline) && isWhole(actual) ? own : { rule, group: { largest: columns[hasColumns ? column : 0] ?? 0 } };
  }
}
