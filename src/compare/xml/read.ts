// A tree that grows as it is looked at and forgets what was taken, so memory does not follow the size of the file.
import { SaxesParser, type SaxesTagNS } from 'saxes';
import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { formatBytes } from '../../text/format.ts';
import type { Queue } from '../tree/align.ts';
import type { IgnorePaths, Scope } from '../tree/ignore.ts';
import { Doctype } from './doctype.ts';
import { type Step, TEXT } from './paths.ts';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** An element, an attribute or a run of text. */
export interface XmlNode extends Step {
  /** The name with its namespace's URI for its prefix. */
  readonly identity: string;
  readonly line: number;
  /** Only attributes and text have it. */
  readonly value?: string;
  readonly attributes?: ReadonlyMap<string, XmlNode>;
  /** Those that are read and not yet taken. */
  readonly children: XmlNode[];
  /** How many children of each name were read. */
  counts?: Map<string, number>;
  isOpen?: boolean;
  /** How far the file was read when it began. */
  readonly offset: number;
}

interface Frame {
  readonly node: XmlNode;
  readonly scope: Scope<Step> | undefined;
  readonly keepsSpace: boolean;
}

const identityOf = (uri: string, local: string) => (uri === '' ? local : `{${uri}}${local}`);
const isSpace = (character: string | undefined) => character !== undefined && ' \t\r\n'.includes(character);

/** `trim` would also take a no-break space, which is text. */
function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (isSpace(text[start])) start++;
  while (end > start && isSpace(text[end - 1])) end--;
  return text.slice(start, end);
}

export class XmlReader {
  readonly document: XmlNode;
  doctype: Doctype | undefined;
  readonly #parser = new SaxesParser({ xmlns: true });
  readonly #pieces: Iterator<string, void>;
  readonly #file: string;
  readonly #firstLine: number;
  readonly #ignore: IgnorePaths<Step>;
  readonly #frames: Frame[] = [];
  #frame: Frame;
  #text = '';
  #textLine = 0;
  #offset = 0;
  #lastTagOffset = 0;

  constructor(pieces: Iterator<string, void>, file: string, firstLine: number, ignore: IgnorePaths<Step>) {
    this.#pieces = pieces;
    this.#file = file;
    this.#firstLine = firstLine;
    this.#ignore = ignore;
    this.document = { name: '', identity: '', index: 1, line: firstLine, children: [], isOpen: true, offset: 0 };
    this.#frame = { node: this.document, scope: ignore.root, keepsSpace: false };
    const parser = this.#parser;
    parser.on('error', ({ message }) => this.#fail(`not valid XML: ${message.replace(/^\d+:\d+: |\.$/g, '')}`));
    parser.on('doctype', (text) => {
      this.doctype = new Doctype(text, (fault) => this.#fail(fault));
      this.doctype.define(parser.ENTITIES);
    });
    for (const event of ['text', 'cdata'] as const) parser.on(event, (text) => this.#addText(text));
    parser.on('opentag', (tag) => this.#open(tag));
    parser.on('closetag', () => this.#close());
  }

  /** Reading a child's content is up to its taker, who must finish that before taking the next. */
  childrenOf(parent: XmlNode): Queue<XmlNode> {
    const { children } = parent;
    let next = 0;
    return {
      peek: (ahead) => {
        while (parent.isOpen && this.#offset < (children[next]?.offset ?? Infinity) + LIMITS.xmlReadAheadChars)
          this.#read();
        return children[next + ahead];
      },
      take: () => {
        const child = children[next++];
        if (2 * next > children.length) next -= children.splice(0, next).length;
        return child;
      },
    };
  }

  close(): void {
    this.#pieces.return?.();
  }

  get #line(): number {
    return this.#parser.line + this.#firstLine - 1;
  }

  #fail(fault: string): never {
    const cure = this.document.isOpen
      ? 'Mend it, or compare the files as text'
      : 'The file is empty or cut short: write it again';
    throw new InputError([{ file: this.#file, line: this.#line, message: `${fault}. ${cure}` }]);
  }

  #read(): void {
    const { done, value } = this.#pieces.next();
    if (done) {
      this.document.isOpen = false;
      this.#parser.close();
      return;
    }
    this.#offset += value.length;
    if (this.#offset - this.#lastTagOffset > LIMITS.xmlTextChars)
      this.#fail(`one piece of text is longer than ${formatBytes(LIMITS.xmlTextChars)}`);
    this.#parser.write(value);
  }

  #addText(text: string): void {
    if (this.#frames.length > 0 && this.#frame.scope) this.#text += text;
  }

  #step(name: string): Step {
    const { node, scope } = this.#frame;
    node.counts ??= new Map();
    const index = (node.counts.get(name) ?? 0) + 1;
    if (scope) node.counts.set(name, index);
    return { name, index };
  }

  #endText(): void {
    const { node, scope, keepsSpace } = this.#frame;
    const raw = this.#text;
    const value = keepsSpace ? raw : trimmed(raw);
    if (value !== '') {
      const { name, index } = this.#step(TEXT);
      const line = this.#textLine + raw.slice(0, raw.indexOf(value.charAt(0))).split('\n').length - 1;
      if (this.#ignore.enter(scope, { name, index }))
        node.children.push({ name, index, identity: TEXT, line, value, children: [], offset: this.#offset });
    }
    this.#text = '';
    this.#textLine = this.#line;
    this.#lastTagOffset = this.#offset;
  }

  #open(tag: SaxesTagNS): void {
    if (this.#frames.length >= LIMITS.treeDepth) this.#fail(`elements are nested more than ${LIMITS.treeDepth} deep`);
    this.#endText();
    const [parent, line, offset] = [this.#frame, this.#line, this.#offset];
    const { name, index } = this.#step(tag.name);
    const scope = this.#ignore.enter(parent.scope, { name, index });
    const attributes = new Map<string, XmlNode>();
    for (const { name: written, uri, local, value } of Object.values(tag.attributes)) {
      const attribute = {
        name: `@${written}`,
        index: 1,
        identity: identityOf(uri, local),
        line,
        value,
        children: [],
        offset,
      };
      if (uri !== XMLNS && this.#ignore.enter(scope, attribute)) attributes.set(attribute.identity, attribute);
    }
    const node: XmlNode = {
      name,
      index,
      identity: identityOf(tag.uri, tag.local),
      line,
      attributes,
      children: [],
      isOpen: true,
      offset,
    };
    if (scope) parent.node.children.push(node);
    const space = tag.attributes['xml:space']?.value;
    this.#frames.push(parent);
    this.#frame = { node, scope, keepsSpace: space === undefined ? parent.keepsSpace : space === 'preserve' };
  }

  #close(): void {
    this.#endText();
    this.#frame.node.isOpen = false;
    this.#frame = this.#frames.pop() ?? this.#frame;
  }
}
