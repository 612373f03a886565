// How two lists are paired depends on all of their items. For large lists, a reading of its own finds that out.
import { LIMITS } from '../../limits.ts';
import type { JsonFile } from './file.ts';
import type { Matcher } from './match.ts';
import { childrenOf, isCompared, type Value } from './value.ts';

interface Outline {
  length: number;
  /** How many values it has, at any depth. */
  values: number;
  hasIgnored: boolean;
  hasLargeItems: boolean;
  hasOnlyObjects: boolean;
  hasKeys: boolean;
}

/** `whole` is for lists that can only be aligned in memory. */
type Pairing = 'in order' | 'aligned' | 'by key' | 'whole';

function countOf({ children }: Value): number {
  let count = 1;
  for (const child of children) count += countOf(child);
  return count;
}

class Outlines {
  readonly #matcher: Matcher;
  /** By offset. */
  readonly #large = new Map<number, Outline>();

  constructor(file: JsonFile, matcher: Matcher) {
    this.#matcher = matcher;
    file.read((document) => this.#measure(document));
  }

  of(list: Value): Outline {
    const outline = list.rest ? this.#large.get(list.rest.offset) : this.#measure(list);
    if (!outline) throw new Error('a file changed while it was compared');
    return outline;
  }

  /** For an object, `hasKeys` tells whether it has a key itself. */
  #measure(value: Value): Outline {
    const outline = {
      length: 0,
      values: 1,
      hasIgnored: false,
      hasLargeItems: false,
      hasOnlyObjects: true,
      hasKeys: false,
    };
    const keyMembers: Value[] = [];
    const next = childrenOf(value);
    for (let child = next(); child; child = next()) {
      const large = child.rest && this.#measure(child);
      outline.length++;
      outline.values += large?.values ?? countOf(child);
      outline.hasIgnored ||= !isCompared(child);
      outline.hasLargeItems ||= large !== undefined;
      outline.hasOnlyObjects &&= child.kind === 'object' || !isCompared(child);
      outline.hasKeys ||= large ? large.hasKeys : this.#matcher.keyOf(child) !== undefined;
      if (this.#matcher.isKeyField(child)) keyMembers.push(child);
    }
    if (value.kind === 'object')
      outline.hasKeys = this.#matcher.keyOf({ ...value, children: keyMembers }) !== undefined;
    else if (value.rest) this.#large.set(value.rest.offset, outline);
    return outline;
  }
}

export class Survey {
  readonly #files: readonly [JsonFile, JsonFile];
  readonly #matcher: Matcher;
  #outlines: readonly [Outlines, Outlines] | undefined;

  constructor(baseline: JsonFile, actual: JsonFile, matcher: Matcher) {
    this.#files = [baseline, actual];
    this.#matcher = matcher;
  }

  get isMade(): boolean {
    return this.#outlines !== undefined;
  }

  /** The same choice as `Matcher` makes for small lists. The first call reads both files. */
  pairingOf(baseline: Value, actual: Value): Pairing {
    this.#outlines ??= [new Outlines(this.#files[0], this.#matcher), new Outlines(this.#files[1], this.#matcher)];
    const [left, right] = [this.#outlines[0].of(baseline), this.#outlines[1].of(actual)];
    if (left.hasOnlyObjects && right.hasOnlyObjects && (left.hasKeys || right.hasKeys)) return 'by key';
    if (left.length === right.length || left.hasIgnored || right.hasIgnored) return 'in order';
    if (!left.hasLargeItems && !right.hasLargeItems) return 'aligned';
    // The lengths differ, so the verdict holds without the search.
    return Math.max(left.values, right.values) <= LIMITS.jsonValues ? 'whole' : 'in order';
  }
}
