import type { Name } from './names.ts';
import type { Step } from './paths.ts';
import type { Span } from './span.ts';

const NONE: XmlNode[] = [];
/** Several times faster than `Array.of`. */
const listOf = (...nodes: XmlNode[]) => nodes;

/** Counts the children of one parent that have one name, as they are read. */
export class Namesakes {
  count = 1;
}

/**
 * An element, an attribute or a run of text. No part of it comes from a literal or `new Array`: after a long look ahead,
 * V8 may make all that such a place creates in its old generation, which triples the memory.
 */
export class XmlNode implements Step {
  readonly name: string;
  readonly identity: string;
  readonly index: number;
  readonly namesakes: Readonly<Namesakes>;
  readonly line: number;
  /** How far the file was read when it began. */
  readonly offset: number;
  /** Only attributes and text have it. */
  readonly value: Span | undefined;
  attributes: readonly XmlNode[] = NONE;
  /** Those that are read and not yet taken. */
  children: XmlNode[] = NONE;
  isOpen: boolean;
  /** The node of the other file that seemed the same, once both were read whole. */
  twin: XmlNode | undefined;
  /** How many numbers it and its twin hold, if that is all they hold and they were counted. */
  sharedNumbers = 0;
  #byIdentity: Map<string, XmlNode> | undefined;

  constructor({ name, identity }: Name, namesakes: Readonly<Namesakes>, line: number, offset: number, value?: Span) {
    this.name = name;
    this.identity = identity;
    this.index = namesakes.count;
    this.namesakes = namesakes;
    this.line = line;
    this.offset = offset;
    this.value = value;
    this.isOpen = value === undefined;
  }

  add(child: XmlNode): void {
    if (this.children === NONE) this.children = listOf(child);
    else this.children.push(child);
  }

  attribute(identity: string, likelyAt: number): XmlNode | undefined {
    const likely = this.attributes[likelyAt];
    if (likely?.identity === identity) return likely;
    this.#byIdentity ??= new Map(this.attributes.map((attribute) => [attribute.identity, attribute]));
    return this.#byIdentity.get(identity);
  }
}
