// Makes nodes of tags and text, less those that are ignored.
import type { IgnorePaths, Scope } from '../tree/ignore.ts';
import type { XmlFile } from './check.ts';
import { type Handler, Markup } from './markup.ts';
import { Namespaces, type Spelling } from './names.ts';
import { Namesakes, XmlNode } from './node.ts';
import { type Step, TEXT } from './paths.ts';
import { type Place, Places } from './places.ts';
import type { Span } from './span.ts';

const ALONE = new Namesakes();
const TEXT_NAME = { name: TEXT, identity: TEXT };
/** Up to here, a search of a list beats a set. */
const FEW = 8;

/** Its state is undefined within what is ignored. */
type Heeded = Place<Scope<Step> | undefined>;

/** An element that is being read. */
class Frame {
  readonly node: XmlNode;
  readonly parent: Frame | undefined;
  readonly place: Heeded;
  readonly namespaces: Namespaces;
  readonly keepsSpace: boolean;
  /** Most elements hold children of one name, and need no map. */
  #firstName = '';
  #first: Namesakes | undefined;
  #others: Map<string, Namesakes> | undefined;

  constructor(node: XmlNode, parent: Frame | undefined, place: Heeded, namespaces: Namespaces, keepsSpace: boolean) {
    this.node = node;
    this.parent = parent;
    this.place = place;
    this.namespaces = namespaces;
    this.keepsSpace = keepsSpace;
  }

  /** Counts one more child. */
  count(name: string): Namesakes {
    if (!this.place.state) return ALONE;
    const known = name === this.#firstName ? this.#first : this.#others?.get(name);
    if (known) {
      known.count++;
      return known;
    }
    const namesakes = new Namesakes();
    if (this.#first) {
      this.#others ??= new Map();
      this.#others.set(name, namesakes);
    } else {
      this.#firstName = name;
      this.#first = namesakes;
    }
    return namesakes;
  }
}

function hasRepeats(nodes: readonly XmlNode[]): boolean {
  if (nodes.length > FEW) return new Set(nodes.map(({ identity }) => identity)).size < nodes.length;
  for (let at = 1; at < nodes.length; at++) {
    for (let before = 0; before < at; before++) if (nodes[at]?.identity === nodes[before]?.identity) return true;
  }
  return false;
}

export class Builder implements Handler {
  readonly document: XmlNode;
  readonly markup: Markup;
  readonly #linesBefore: number;
  /** Undefined if nothing is ignored. */
  readonly #places: Places<Scope<Step> | undefined> | undefined;
  #frame: Frame;
  // Of the start tag that is being read. The lists are used again, so only their first `#count` items hold.
  readonly #names: Spelling[] = [];
  readonly #values: Span[] = [];
  #count = 0;
  #declared: Set<string> | undefined;
  #namespaces = new Namespaces();

  constructor(file: XmlFile, ignore?: IgnorePaths<Step>) {
    this.markup = new Markup(file, this);
    this.#linesBefore = file.firstLine - 1;
    const root = ignore?.root ?? { path: '', rests: [] };
    const ignored = root.rests.map(({ text }) => text);
    const places = new Places<Scope<Step> | undefined>(root, ignored, (scope, step) => ignore?.enter(scope, step));
    if (ignored.length > 0) this.#places = places;
    this.document = new XmlNode({ name: '', identity: '' }, ALONE, file.firstLine, 0);
    this.#frame = new Frame(this.document, undefined, places.root, this.#namespaces, false);
  }

  attribute(name: Spelling, value: Span): void {
    if (name.declares !== undefined) this.#declare(name.declares, value.toString().trim());
    else {
      this.#names[this.#count] = name;
      this.#values[this.#count++] = value;
    }
  }

  open(spelling: Spelling): boolean {
    const { markup } = this;
    const parent = this.#frame;
    const name = spelling.meaning(this.#namespaces, '') ?? markup.fail();
    const node = new XmlNode(name, parent.count(name.name), markup.line + this.#linesBefore, markup.offset);
    const place = this.#enter(parent.place, node);
    if (place.state) parent.node.add(node);
    const keepsSpace = (this.#count > 0 ? this.#addAttributes(node, place) : undefined) ?? parent.keepsSpace;
    this.#declared = undefined;
    this.#frame = new Frame(node, parent, place, this.#namespaces, keepsSpace);
    return keepsSpace;
  }

  text(value: Span, line: number): void {
    const frame = this.#frame;
    const node = new XmlNode(TEXT_NAME, frame.count(TEXT), line + this.#linesBefore, this.markup.offset, value);
    if (this.#enter(frame.place, node).state) frame.node.add(node);
  }

  close(): void {
    this.#frame.node.isOpen = false;
    this.#frame = this.#frame.parent ?? this.#frame;
    this.#namespaces = this.#frame.namespaces;
  }

  #enter(place: Heeded, node: XmlNode): Heeded {
    return this.#places && place.state ? this.#places.enter(place, node) : place;
  }

  #declare(prefix: string, uri: string): void {
    const { markup } = this;
    this.#declared ??= new Set();
    if (this.#declared.has(prefix) || (prefix !== '' && uri === '' && !markup.isVersion11)) markup.fail();
    this.#declared.add(prefix);
    this.#namespaces = this.#namespaces.declare(prefix, uri) ?? markup.fail();
  }

  /** Gives whether `xml:space` says to keep white space, if it is there. */
  #addAttributes(element: XmlNode, place: Heeded): boolean | undefined {
    let keepsSpace: boolean | undefined;
    const attributes = this.#values.slice(0, this.#count).map((value, at) => {
      const name = this.#names[at]?.meaning(this.#namespaces, '@') ?? this.markup.fail();
      if (name.name === '@xml:space') keepsSpace = value.toString() === 'preserve';
      return new XmlNode(name, ALONE, element.line, element.offset, value);
    });
    this.#count = 0;
    if (hasRepeats(attributes)) this.markup.fail();
    element.attributes = this.#places ? attributes.filter((each) => this.#enter(place, each).state) : attributes;
    return keepsSpace;
  }
}
