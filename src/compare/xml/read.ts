// A tree that grows as it is looked at and forgets what was taken, so memory does not follow the size of the file.
import { LIMITS } from '../../limits.ts';
import type { Queue } from '../tree/align.ts';
import type { IgnorePaths } from '../tree/ignore.ts';
import { Builder } from './build.ts';
import type { XmlFile } from './check.ts';
import type { Doctype } from './doctype.ts';
import type { Markup } from './markup.ts';
import type { XmlNode } from './node.ts';
import type { Step } from './paths.ts';

export class XmlReader {
  readonly document: XmlNode;
  readonly #markup: Markup;

  constructor(file: XmlFile, ignore?: IgnorePaths<Step>) {
    const { document, markup } = new Builder(file, ignore);
    this.document = document;
    this.#markup = markup;
  }

  get doctype(): Doctype | undefined {
    return this.#markup.doctype;
  }

  /**
   * A child is read whole before it is shown, unless it reaches too far ahead. Reading the rest is then up to its
   * taker, who must finish that before taking the next.
   */
  childrenOf(parent: XmlNode): Queue<XmlNode> {
    let next = 0;
    return {
      peek: (ahead) => {
        while (parent.isOpen && parent.children[next + ahead]?.isOpen !== false && this.#isNear(parent.children[next]))
          this.#read();
        return parent.children[next + ahead];
      },
      take: () => {
        const { children } = parent;
        const child = children[next++];
        if (2 * next > children.length) next -= children.splice(0, next).length;
        return child;
      },
    };
  }

  takeChildren(parent: XmlNode, visit: (child: XmlNode) => void): void {
    if (!parent.isOpen) {
      for (const child of parent.children) visit(child);
      return;
    }
    const children = this.childrenOf(parent);
    for (let child = children.peek(0); child; child = children.peek(0)) {
      children.take();
      visit(child);
    }
  }

  /** Reads as far past a node as a search may look. */
  readAhead(node: XmlNode): void {
    while (this.document.isOpen && this.#isNear(node)) this.#read();
  }

  close(): void {
    this.#markup.close();
  }

  #isNear(node: XmlNode | undefined): boolean {
    return !node || this.#markup.offset < node.offset + LIMITS.xmlReadAheadBytes;
  }

  #read(): void {
    this.document.isOpen = this.#markup.read();
  }
}
