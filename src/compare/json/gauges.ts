// Gives each number of the baseline its rule and its scale, as it is read.
import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { formatCount } from '../../text/format.ts';
import type { NumberRule } from '../tally.ts';
import type { Tolerances } from '../tolerance.ts';
import { FieldPaths, type FieldScope } from '../tree/fields.ts';
import type { Gauge } from '../tree/findings.ts';
import type { CompareOptions } from '../types.ts';
import type { NumberInBytes } from './number.ts';
import { GeneralPath, JSON_PATHS } from './paths.ts';
import type { Step } from './value.ts';

/** The numbers that share a scale. */
class Group {
  largest = 0;
  #gauge: Gauge | undefined;

  measure(number: NumberInBytes): void {
    const scanned = number.scan();
    const size = Math.abs(Number.isNaN(scanned) ? Number(number.text) : scanned);
    if (size > this.largest && size < Infinity) this.largest = size;
  }

  gaugeFor(rule: NumberRule): Gauge {
    if (this.#gauge?.rule !== rule) this.#gauge = { rule, group: this };
    return this.#gauge;
  }
}

/** A list, with the lists that stand directly in it. */
interface Block {
  readonly all: Group;
  /** By the place in the innermost lists. */
  columns?: Map<Step, Group>;
}

/** A list or an object, as far as it bears on the numbers in it. */
export interface Surroundings {
  readonly path: GeneralPath;
  readonly scope: FieldScope<Step>;
  /** Only a list has one. */
  readonly block: Block | undefined;
  readonly isInList: boolean;
}

function groupIn<Key>(groups: Map<Key, Group>, key: Key): Group {
  const known = groups.get(key);
  if (known) return known;
  if (groups.size >= LIMITS.jsonValues)
    throw new InputError(
      `\`relative_to\` needs a scale for more than ${formatCount(LIMITS.jsonValues)} paths or columns. Use \`atol\` instead`,
    );
  const group = new Group();
  groups.set(key, group);
  return group;
}

/** A scale is right once all of its numbers are read. To read them again changes nothing. */
export class Gauges {
  readonly #fields: FieldPaths<Step>;
  readonly #needsScales: boolean;
  readonly #needsColumns: boolean;
  readonly #root = new GeneralPath();
  readonly #unscaled = new Group();
  readonly #byPath = new Map<string, Group>();
  /** Those of large lists, by their offset. A small list is measured anew in each reading. */
  readonly #blocks = new Map<number, Block>();

  constructor(tolerances: Tolerances, options: CompareOptions) {
    this.#fields = new FieldPaths(tolerances, JSON_PATHS);
    this.#needsScales = tolerances.needsScales;
    this.#needsColumns = [options, ...Object.values(options.fields ?? {})].some((set) => set.relative_to === 'column');
  }

  /** The whole document has no `parent`. */
  enter(parent: Surroundings | undefined, step: Step, isList: boolean, offset: number): Surroundings {
    const hasBlock = isList && this.#needsScales;
    return {
      path: parent ? parent.path.below(step) : this.#root,
      scope: this.#scopeOf(parent, step),
      block: hasBlock ? (parent?.block ?? this.#blocks.get(offset) ?? { all: new Group() }) : undefined,
      isInList: parent?.block !== undefined,
    };
  }

  /** For a large value, whose first numbers are compared before its last are read. */
  remember({ block }: Surroundings, offset: number): void {
    if (block) this.#blocks.set(offset, block);
  }

  gaugeOf(parent: Surroundings | undefined, number: NumberInBytes): Gauge {
    const { step } = number;
    const rule = this.#fields.ruleAt(this.#scopeOf(parent, step));
    if (!this.#needsScales) return this.#unscaled.gaugeFor(rule);
    const block = parent?.block;
    const all = block?.all ?? this.#groupAt(parent?.path.below(step) ?? this.#root);
    all.measure(number);
    if (!block || !parent.isInList || !this.#needsColumns) return all.gaugeFor(rule);
    block.columns ??= new Map();
    const column = groupIn(block.columns, step);
    column.measure(number);
    return (rule.relativeTo === 'column' ? column : all).gaugeFor(rule);
  }

  /** A path with no index has one number, unless a key is repeated. So a huge object needs no scale for each. */
  #groupAt({ text, hasIndex }: GeneralPath): Group {
    if (hasIndex || this.#byPath.size < LIMITS.jsonKeyScales) return groupIn(this.#byPath, text);
    return this.#byPath.get(text) ?? new Group();
  }

  #scopeOf(parent: Surroundings | undefined, step: Step): FieldScope<Step> {
    return parent ? this.#fields.enter(parent.scope, step) : this.#fields.root;
  }
}
