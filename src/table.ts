// The one lookup for checks, comparers and case-file formats, built in or not.
import { extname } from 'node:path';

interface Row<Item> {
  /** Ends the sentence "... is already". */
  readonly origin: string;
  readonly item: Item;
}

function extensionsOf(item: object): readonly unknown[] {
  return 'extensions' in item && Array.isArray(item.extensions) ? item.extensions : [];
}

/** A plugin may take the name and the extensions of a file type that recognises its files by their content. */
function isReplaceable(item: object): boolean {
  return 'recognises' in item;
}

/** Never changes: a plugin's additions make a new table, so they reach no other file or run. */
export class Table<Item extends object> {
  readonly #kind: string;
  readonly #rows: ReadonlyMap<string, Row<Item>>;

  private constructor(kind: string, rows: ReadonlyMap<string, Row<Item>>) {
    this.#kind = kind;
    this.#rows = rows;
  }

  static builtIn<Item extends object>(kind: string, items: Readonly<Record<string, Item>>): Table<Item> {
    return new Table<Item>(kind, new Map()).with('built in', items);
  }

  /** Throws if a name or an extension is taken. */
  with(origin: string, items: Readonly<Record<string, Item>>): Table<Item> {
    const rows = new Map(this.#rows);
    for (const [name, item] of Object.entries(items)) {
      const holder = rows.get(name);
      if (holder && !isReplaceable(holder.item))
        throw new Error(`the ${this.#kind} \`${name}\` is already ${holder.origin}. Rename it`);
      rows.delete(name);
      for (const [other, row] of rows) {
        const shared = extensionsOf(row.item).find((extension) => extensionsOf(item).includes(extension));
        if (shared && !isReplaceable(row.item))
          throw new Error(`${shared} belongs to the ${this.#kind} \`${other}\`, which is ${row.origin}. Leave it out`);
      }
      rows.set(name, { origin, item });
    }
    return new Table(this.#kind, rows);
  }

  get(name: string): Item | undefined {
    return this.#rows.get(name)?.item;
  }

  names(): string[] {
    return [...this.#rows.keys()];
  }

  entries(): [string, Item][] {
    return [...this.#rows].map(([name, { item }]) => [name, item]);
  }

  forFile(path: string): Item | undefined {
    return this.get(this.nameFor(path) ?? '');
  }

  /** The name of the item that claims the file's extension. */
  nameFor(path: string): string | undefined {
    const extension = extname(path).toLowerCase();
    return this.entries().findLast(([, item]) => extensionsOf(item).includes(extension))?.[0];
  }
}
