// The YAML parser keeps the tokens of a whole document, which take a hundred times the room of its text.
// So the ended items of a long list are turned into nodes early, and their tokens are dropped.
import { Composer, type CST, type Document, isSeq, type ParsedNode, type YAMLSeq } from 'yaml';

export const LONG_LIST = 200;
/** The parser still adds to the last item, and gives comments to the one before. */
const OPEN_ITEMS = 2;

export const newComposer = () => new Composer({ schema: 'failsafe', uniqueKeys: false });

export class LongLists {
  /** They hold the faults of the items that were taken. */
  readonly documents: Document.Parsed[] = [];
  /** By the offset of their list. */
  readonly #taken = new Map<number, ParsedNode[]>();

  /** `open` are the tokens that the parser is still filling. */
  shorten(open: readonly CST.Token[]): void {
    for (const list of open) {
      if (list.type !== 'block-seq' || list.items.length < LONG_LIST) continue;
      const { offset } = list;
      const value = { ...list, items: list.items.splice(0, list.items.length - OPEN_ITEMS) };
      const taken = this.#taken.get(offset) ?? [];
      this.#taken.set(offset, taken);
      const start: CST.SourceToken[] = [];
      for (const document of newComposer().compose([{ type: 'document', offset, start, value }])) {
        this.documents.push(document);
        if (isSeq<ParsedNode>(document.contents)) taken.push(...document.contents.items);
      }
    }
  }

  itemsOf({ items, range }: YAMLSeq.Parsed): ParsedNode[] {
    return [...(this.#taken.get(range[0]) ?? []), ...items];
  }
}
