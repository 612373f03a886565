// The flags of `compare-files`, and the comparison option that each stands for.
import { type Command, Option } from 'commander';
import { FORMATS } from '../compare/formats.ts';
import type { CompareOptions } from '../compare/types.ts';
import { InputError } from '../errors.ts';
import { type Flags, repeatable } from './option-kinds.ts';

interface CompareFlag {
  readonly option: Option;
  readonly key: keyof CompareOptions;
  /** The file type that the flag is for. For files of another type it is passed over. */
  readonly only?: string;
  readonly read?: (value: unknown) => unknown;
}

const commaList = (value: unknown) =>
  String(value)
    .split(',')
    .map((item) => item.trim());

async function yamlItems(items: unknown): Promise<unknown[]> {
  const { parse } = (await import('yaml')).default;
  return [items].flat().map((item) => parse(String(item), { schema: 'failsafe' }));
}

/** A name may hold colons of its own, as an XML name does. */
function fieldItems(items: unknown): Record<string, unknown> {
  const fields = new Map<string, unknown>();
  for (const item of [items].flat().map(String)) {
    const colon = item.lastIndexOf(':');
    const name = item.slice(0, colon);
    const settings = commaList(item.slice(colon + 1)).map((setting) => setting.split('=').map((word) => word.trim()));
    if (colon < 1 || settings.some(({ length }) => length !== 2))
      throw new InputError(`--field must be like 'NAME:rtol=1e-3,atol=0', but is "${item}"`);
    if (fields.has(name)) throw new InputError(`--field names "${name}" twice. Join its settings with a comma`);
    fields.set(name, Object.fromEntries(settings));
  }
  return Object.fromEntries(fields);
}

function flag(key: keyof CompareOptions, flags: string, description: string, read?: CompareFlag['read']): CompareFlag {
  return { key, option: new Option(flags, description), only: /^--(csv|json|h5)-/.exec(flags)?.[1], read };
}

/** A flag for one type comes after the general one, which it overrides. */
const FLAGS: readonly CompareFlag[] = [
  {
    key: 'type',
    option: new Option(
      '--file-type <type>',
      'text, json, csv, xml, h5, vtk, xdmf, netcdf, numpy, image, binary or dir',
    ).default('auto'),
  },
  flag('encoding', '--encoding <name>', 'the encoding of both files (default: detected)'),
  flag('start_line', '--start-line <n>', 'the first line to compare, from 1'),
  flag('end_line', '--end-line <n>', 'the last line to compare'),
  flag('start_column', '--start-column <n>', 'the first column to compare, from 1'),
  flag('end_column', '--end-column <n>', 'the last column to compare'),
  flag('rtol', '--rtol <number>', 'relative tolerance (default: 1e-5 for CSV and HDF5, else none)'),
  flag('atol', '--atol <number>', 'absolute tolerance (default: 1e-8 for CSV and HDF5, else none)'),
  flag('relative_to', '--relative-to <what>', 'what rtol is a share of: value (the default), block or column'),
  flag('block_start', '--block-start <pattern>', 'text: a block begins at each line that matches'),
  {
    key: 'fields',
    option: repeatable('--field <name:settings>', "tolerances for some fields, such as 'stress*:rtol=1e-3,atol=0'"),
    read: fieldItems,
  },
  flag('exact_integers', '--exact-integers', 'whole numbers get no tolerance'),
  { key: 'exact_integers', option: new Option('--no-exact-integers', 'whole numbers get the tolerance too') },
  { key: 'ignore', option: repeatable('--ignore <what>', 'a path, column or file to leave out') },
  {
    key: 'transform',
    option: repeatable('--transform <yaml>', 'text: a change to the lines, such as sort or "exclude: ^DEBUG"'),
    read: yamlItems,
  },
  flag('strict_line_ends', '--strict-line-ends', 'text: CRLF differs from LF'),
  flag('similarity', '--similarity', 'binary: show how alike the files are, from 0 to 1'),
  flag('max_differing', '--max-differing <share>', 'image: the share of pixels, 0 to 1, that may differ'),
  flag('unordered_mesh', '--unordered-mesh', 'VTK: points and cells may come in another order'),
  flag('chunk_size', '--chunk-size <bytes>', 'accepted for cli-test-framework; changes no result'),
  flag('num_threads', '--num-threads <n>', 'the most threads to use'),
  flag('compare_mode', '--json-compare-mode <mode>', 'exact or key-based'),
  flag('key_field', '--json-key-field <a,b>', 'the fields that identify an item of a list', commaList),
  flag('rtol', '--csv-rtol <number>', 'relative tolerance'),
  flag('atol', '--csv-atol <number>', 'absolute tolerance'),
  flag('key_field', '--csv-key-field <a,b>', 'match rows by these columns, in any order', commaList),
  flag('unordered_columns', '--csv-unordered-columns', 'match columns by their names'),
  flag('delimiter', '--csv-delimiter <character>', 'the separator (default: detected)'),
  flag('quotechar', '--csv-quotechar <character>', 'the quote character'),
  flag('data_filter', '--csv-data-filter <test>', 'compare only where both values pass a test such as "abs>1e-9"'),
  flag('rtol', '--h5-rtol <number>', 'relative tolerance'),
  flag('atol', '--h5-atol <number>', 'absolute tolerance'),
  flag('tables', '--h5-table <a,b>', 'the datasets and groups to compare', commaList),
  flag('table_regex', '--h5-table-regex <a,b>', 'patterns that match whole paths, with no leading slash'),
  flag('structure_only', '--h5-structure-only', 'compare names, shapes and types, but no values'),
  flag('expand_path', '--h5-no-expand-path', 'a selected group does not bring what it holds', () => false),
  flag('data_filter', '--h5-data-filter <test>', 'compare only where both values pass a test such as "abs>1e-9"'),
  flag('show_content_diff', '--h5-show-content-diff', 'list single values that differ'),
];

export function withCompareFlags(command: Command): Command {
  for (const { option } of FLAGS) command.addOption(option);
  return command;
}

/** Every flag is validated, also one that is passed over. */
export async function compareOptionsFrom(flags: Flags, type: string): Promise<CompareOptions> {
  const options: CompareOptions = {};
  // All the types of arrays share the flags of HDF5.
  const kind = FORMATS.get(type)?.options?.includes('tables') ? 'h5' : type;
  for (const { option, key, only, read = (value: unknown) => value } of FLAGS) {
    const given = flags[option.attributeName()];
    if (given === undefined) continue;
    // zod is slow to load, and the default needs no check.
    if (given === option.defaultValue && key === 'type') continue;
    const { compareOptionsSchema } = await import('../compare/schema.ts');
    const { parseNamed } = await import('../schema/explain.ts');
    const parsed = parseNamed(compareOptionsSchema, { [key]: await read(given) }, () => option.long ?? key);
    if (only === undefined || only === kind || type === 'dir') Object.assign(options, parsed);
  }
  return options;
}
