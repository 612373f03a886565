// What a row of a table of options holds.
import * as z from 'zod';
import { mapValues } from '../collections.ts';
import { InputError } from '../errors.ts';
import { flag, nonEmptyText } from '../schema/scalars.ts';

export type CliCommand = 'run' | 'validate' | 'list' | 'plan' | 'merge' | 'add' | 'accept' | 'clean' | 'init';
/** Where an option can be given: to a command, to the action, or to a function of the library. */
export type Entry = CliCommand | 'action' | 'loadSuite' | 'runSuite';

export interface Option<Schema extends z.ZodType = z.ZodType> {
  /** Reads text as typed, and holds the default. */
  readonly schema: Schema;
  /** What follows `--the-key`, such as `<count>`, or the whole spelling if it starts with `-`. */
  readonly flag: string;
  readonly about: string;
  /** The entries that take it, each with its description there. A row adds to those of its group. */
  readonly in?: Readonly<Partial<Record<Entry, string>>>;
  /** A repeatable flag. In the action its items are lines, which commas may split too. Pairs are `NAME=VALUE`. */
  readonly list?: 'lines' | 'commas' | 'pairs';
  readonly actionDefault?: string;
  /** The type that the library declares, if not the schema's. */
  readonly libraryType?: string;
}

type Table = Readonly<Record<string, Option>>;
type Extras = Omit<Option, 'schema' | 'flag' | 'about'>;

export function option<Schema extends z.ZodType>(schema: Schema, flag: string, about: string, extras?: Extras) {
  return { schema, flag, about, ...extras };
}

export const toggle = (about: string, extras?: Extras) => option(flag.default(false), '', about, extras);

export const list = (flag: string, about: string, extras?: Extras) =>
  option(z.array(nonEmptyText).default([]), flag, about, { list: 'lines', ...extras });

export function group<Rows extends Table>(entries: readonly Entry[], rows: Rows): Rows {
  const described = ({ about }: Option) => Object.fromEntries(entries.map((entry) => [entry, about]));
  return { ...rows, ...mapValues(rows, (row: Option) => ({ ...row, in: { ...described(row), ...row.in } })) };
}

/** The rows that an entry takes, as it describes them. */
export function rowsFor(entry: Entry, table: Table): (Option & { readonly key: string })[] {
  return Object.entries(table).flatMap(([key, row]) => (row.in?.[entry] ? { ...row, key, about: row.in[entry] } : []));
}

export function schemaOf<Rows extends Table>(table: Rows) {
  return z.strictObject(
    mapValues(table, ({ schema }: Option) => schema) as { [Key in keyof Rows]: Rows[Key]['schema'] },
  );
}

/** As a user would type it. An empty list has none. */
export function defaultOf({ schema }: Option): string | undefined {
  const value = schema instanceof z.ZodDefault ? schema.def.defaultValue : undefined;
  return value === undefined || typeof value === 'object' ? undefined : String(value);
}

export function parsePairs(items: readonly string[], optionName: string): Record<string, string> {
  const entries = items.map((item, index) => {
    const [, name, value] = /^\s*([\p{L}\p{N}_]+)\s*=(.*)$/su.exec(item) ?? [];
    if (name !== undefined && value !== undefined) return [name, value] as const;
    // The item is not repeated in the message, for it may hold a secret.
    throw new InputError(
      `${optionName}: write item ${index + 1} as NAME=VALUE, with letters, digits and _ in the name`,
    );
  });
  return Object.fromEntries(entries);
}
