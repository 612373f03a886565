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
      'how to read the files: `text`, `json`, `csv`, `xml`, `h5`, `vtk`, `xdmf`, `netcdf`, `numpy`, `image`, `binary` or `dir`',
    ).default('auto'),
  },
  flag('encoding', '--encoding <name>', 'the encoding of both files (default: detected)'),
  flag('start_line', '--start-line <n>', 'the first line to compare, counted from 1'),
  flag('end_line', '--end-line <n>', 'the last line to compare'),
  flag('start_column', '--start-column <n>', 'the first column to compare, counted from 1'),
  flag('end_column', '--end-column <n>', 'the last column to compare'),
  flag('rtol', '--rtol <number>', 'the relative tolerance (default: 1e-5 for CSV and HDF5, else none)'),
  flag('atol', '--atol <number>', 'the absolute tolerance (default: 1e-8 for CSV and HDF5, else none)'),
  flag(
    'relative_to',
    '--relative-to <what>',
    'what `--rtol` is relative to: each `value`, or the largest in its `block` or `column` (default: value)',
  ),
  flag('block_start', '--block-start <pattern>', 'in text, start a new block at each line that matches'),
  {
    key: 'fields',
    option: repeatable(
      '--field <name:settings>',
      "separate tolerances for some fields, such as `'stress*:rtol=1e-3,atol=0'`",
    ),
    read: fieldItems,
  },
  flag('exact_integers', '--exact-integers', 'compare integers exactly, whatever the tolerance'),
  { key: 'exact_integers', option: new Option('--no-exact-integers', 'apply the tolerance to integers too') },
  { key: 'ignore', option: repeatable('--ignore <what>', 'a column, path, array or file to leave out') },
  {
    key: 'transform',
    option: repeatable('--transform <yaml>', 'change the lines of text first, as with `sort` or `"exclude: ^DEBUG"`'),
    read: yamlItems,
  },
  flag('strict_line_ends', '--strict-line-ends', 'count CRLF and LF as different in text'),
  flag('similarity', '--similarity', 'show how alike two binary files are, from 0 to 1'),
  flag('max_differing', '--max-differing <share>', "the fraction of an image's pixels, from 0 to 1, that may differ"),
  flag('unordered_mesh', '--unordered-mesh', 'let the points and cells of a VTK mesh come in another order'),
  flag(
    'chunk_size',
    '--chunk-size <bytes>',
    'has no effect. It is accepted for scripts written for cli-test-framework',
  ),
  flag('num_threads', '--num-threads <n>', 'the most threads to use for unpacking HDF5 data'),
  flag(
    'compare_mode',
    '--json-compare-mode <mode>',
    'pair the items of JSON lists by position (`exact`) or by their key field (`key-based`)',
  ),
  flag('key_field', '--json-key-field <a,b>', 'the fields that identify an item of a JSON list', commaList),
  flag('rtol', '--csv-rtol <number>', 'the relative tolerance for CSV only'),
  flag('atol', '--csv-atol <number>', 'the absolute tolerance for CSV only'),
  flag('key_field', '--csv-key-field <a,b>', 'pair CSV rows by these columns, in any order', commaList),
  flag('unordered_columns', '--csv-unordered-columns', 'pair CSV columns by name, in any order'),
  flag('delimiter', '--csv-delimiter <character>', 'the character between CSV cells (default: detected)'),
  flag('quotechar', '--csv-quotechar <character>', 'the character that quotes a CSV cell (default: ")'),
  flag(
    'data_filter',
    '--csv-data-filter <test>',
    'compare two CSV numbers only if both pass a test such as `"abs>1e-9"`',
  ),
  flag('rtol', '--h5-rtol <number>', 'the relative tolerance for arrays only'),
  flag('atol', '--h5-atol <number>', 'the absolute tolerance for arrays only'),
  flag(
    'tables',
    '--h5-table <a,b>',
    'the arrays and groups to compare. The `--h5-` flags also apply to VTK, XDMF, NetCDF and NumPy',
    commaList,
  ),
  flag(
    'table_regex',
    '--h5-table-regex <a,b>',
    'select arrays and groups by patterns. Each must match a whole path, without its leading slash',
  ),
  flag('structure_only', '--h5-structure-only', 'compare the names, shapes and types of arrays, but not their values'),
  flag(
    'expand_path',
    '--h5-no-expand-path',
    'compare only the attributes of a selected group and the names of its members',
    () => false,
  ),
  flag(
    'data_filter',
    '--h5-data-filter <test>',
    'compare two array values only if both pass a test such as `"abs>1e-9"`',
  ),
  flag('show_content_diff', '--h5-show-content-diff', 'list the values that differ, as well as the summary'),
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

/** A folder's files share one tolerance, whichever flag gave it. */
export function folderAdvice(flags: Flags): string[] {
  return FLAGS.filter(
    ({ option, key, only }) =>
      only && (key === 'rtol' || key === 'atol') && flags[option.attributeName()] !== undefined,
  ).map(
    ({ option }) =>
      `in a folder, ${option.long} applies to every type of file. To keep the others exact, compare them apart`,
  );
}
