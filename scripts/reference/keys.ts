// The page of a case file's keys, from its schema.
import { optionsReadBy } from '../../src/compare/compare.ts';
import { FORMATS } from '../../src/compare/formats.ts';
import { GROUPS } from '../../src/suite/layers.ts';
import type { Schema } from '../json-schema.ts';
import { COMPARISON_OPTIONS, isSchema, SECTIONS, type Section } from './key-sections.ts';
import { code, link, page, type Row, table } from './markdown.ts';

const SCALARS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'number',
  integer: 'integer',
  boolean: 'boolean',
};

const keysOf = (map: Schema): string => Object.keys(map.properties ?? {}).join();

function sectionFor(schema: Schema): Section | undefined {
  if (schema.caseKeys) return SECTIONS.find(({ title }) => title === 'Case');
  return SECTIONS.find(({ map }) => keysOf(map) === keysOf(schema));
}

const either = (words: readonly string[]): string => [...new Set(words)].join(', ').replace(/, (?!.*, )/, ' or ');

function typeOf(schema: Schema): string {
  const section = sectionFor(schema);
  if (section) return link(section.title.toLowerCase(), section.title);
  if (typeof schema.typeName === 'string') return schema.typeName;
  if (schema.enum) return either(schema.enum.map((value) => code(String(value))));
  // Where `null` means more than leaving the key out, the description says so.
  if (schema.anyOf) return either(schema.anyOf.filter(({ type }) => type !== 'null').map(typeOf));
  if (schema.type === 'object') return 'map';
  if (schema.type === 'array') {
    const item = isSchema(schema.items) && schema.items.type ? typeOf(schema.items) : undefined;
    if (item === undefined) return 'list';
    return schema.oneOrMany ? `${item}${item.includes(' or ') ? ',' : ''} or list` : `list of ${item}`;
  }
  const scalar = SCALARS[String(schema.type)];
  if (scalar === undefined) throw new Error(`no word describes this type: ${JSON.stringify(schema)}`);
  return scalar;
}

/** The keys of the maps within a value that have no section of their own. `NAME` is a key that users choose. */
function rowsWithin(schema: unknown, prefix: string): Row[] {
  if (!isSchema(schema) || sectionFor(schema)) return [];
  return [
    ...Object.keys(schema.properties ?? {}).flatMap((key) => rowsOf(schema, key, prefix)),
    ...[...(schema.anyOf ?? []), schema.items].flatMap((part) => rowsWithin(part, prefix)),
    ...rowsWithin(schema.additionalProperties, `${prefix}NAME.`),
  ];
}

const FILE_TYPES = FORMATS.names().filter((type) => type !== 'dir');
const ARRAY_TYPES = FILE_TYPES.filter((type) => optionsReadBy(type).includes('tables'));

function typesTaking(option: string): string {
  const taking = FILE_TYPES.filter((type) => optionsReadBy(type).includes(option));
  const others = FILE_TYPES.filter((type) => !taking.includes(type));
  if (others.length <= 2) return others.length > 0 ? `all but ${others.map(code).join(', ')}` : 'all';
  if (!ARRAY_TYPES.every((type) => taking.includes(type))) return taking.map(code).join(', ');
  return [...taking.filter((type) => !ARRAY_TYPES.includes(type)).map(code), 'arrays'].join(', ');
}

function descriptionOf(map: Schema | undefined, key: string): string | undefined {
  const part = map?.properties?.[key];
  return isSchema(part) ? part.description : undefined;
}

function rowsOf(map: Schema, key: string, prefix = ''): Row[] {
  const schema = map.properties?.[key];
  const [, meaning, usual] = /^(.+?)(?: Default: (.*)\.)?$/s.exec(descriptionOf(map, key) ?? '') ?? [];
  if (!isSchema(schema) || meaning === undefined) throw new Error(`the key ${prefix}${key} needs .describe()`);
  const row = {
    Key: code(prefix + key),
    Type: typeOf(schema),
    'File types': map === COMPARISON_OPTIONS.map ? typesTaking(key) : undefined,
    // A map under NAME is only one of the forms that the value may take.
    Default: map.required?.includes(key) && !prefix.endsWith('NAME.') ? 'required' : usual,
    Meaning: meaning,
  };
  return [row, ...rowsWithin(schema, `${prefix}${key}.`)];
}

function sectionOf({ title, intro, map, shares }: Section): string[] {
  const own = Object.keys(map.properties ?? {}).filter((key) => {
    const meaning = descriptionOf(map, key);
    return meaning === undefined || meaning !== descriptionOf(shares?.map, key);
  });
  return [`## ${title}`, intro, table(own.flatMap((key) => rowsOf(map, key)))];
}

export function keysPage(): string {
  return page('Keys of a case file', 'the schemas that src/suite/schema.ts gathers', [
    'This page lists every key by where it stands in the file.',
    SECTIONS.map(({ title }) => link(title, title)).join(' ·\n'),
    [
      '- A boolean is `false` unless another default is given.',
      "- A pattern is a regular expression in Python's syntax.",
      '- Where the type says "or list", write one value or a list of them.',
      '- In a key such as `fields.NAME.rtol`, each dot is one level of nesting. You choose `NAME`.',
    ].join('\n'),
    ...SECTIONS.flatMap(sectionOf),
    '## Other keys',
    [
      '- Keys that start with `x-`, `_` or `$` are ignored. Use them for comments and YAML anchors.',
      `- A case's keys may be grouped under ${either(GROUPS.map(code))}, as in cli-test-framework.`,
      '- [Plugins](../6-extending/plugins.md) can add checks to `expected`, and options to `compare_files`.',
      '- Any other key is an error.',
    ].join('\n'),
  ]);
}
