// Comparison options, as typed in a case file or on the command line.
import { distance } from 'fastest-levenshtein';
import * as z from 'zod';
import { patternSchema } from '../pattern/schema.ts';
import { checkedText, flag, namedValues, nonEmptyText, numeric, oneOrMany, text } from '../schema/scalars.ts';
import { didYouMean } from '../text/nearest.ts';
import { transformSchema } from '../transform/schema.ts';
import { FILTER_FORM, parseFilter } from './filter.ts';
import { FORMATS } from './formats.ts';

const position = numeric(z.int().min(1));
export const tolerance = numeric(z.number().min(0));
const names = oneOrMany(nonEmptyText);

const relativeTo = z.enum(['value', 'block', 'column']);

const fieldTolerance = z
  .strictObject({
    rtol: tolerance.describe('The relative tolerance for these fields.'),
    atol: tolerance.describe('The absolute tolerance for these fields.'),
    relative_to: relativeTo.describe('What `rtol` is relative to in these fields.'),
  })
  .partial()
  .refine((given) => Object.keys(given).length > 0, 'needs `rtol`, `atol` or `relative_to`');

/** The keys that go with `rtol` and `atol`. */
const toleranceCompanions = {
  relative_to: relativeTo.describe(
    "What `rtol` is relative to: each value, or the largest magnitude in the baseline's block or column. Default: `value`.",
  ),
  block_start: patternSchema
    .refine((source) => source !== '', 'must not be empty')
    .describe('Each line that matches starts a new block, for `relative_to`. Default: blank lines separate blocks.'),
  fields: namedValues(/./, 'must not be empty', fieldTolerance).describe(
    'Separate tolerances for some columns, paths or arrays. Each key is a name or a glob. The first match wins.',
  ),
  exact_integers: flag.describe(
    'Compares integers exactly, whatever the tolerance. Default: `false` for text, CSV, JSON, XML and HDF5, else `true`.',
  ),
};

/** Takes a name in any case, and gives it as it is listed. `cure` is for a name that is like none of them. */
export function typeSchema(types: readonly string[], cure?: string) {
  const names = ['auto', ...types];
  const listed = (name: string) =>
    names.includes(name) ? name : (names.find((known) => known.toLowerCase() === name.toLowerCase()) ?? name);
  const complain = (name: string) => {
    if (names.includes(name)) return undefined;
    const isSlip = types.some((known) => distance(known, name.toLowerCase()) <= 2);
    return `must be one of ${types.join(', ')}${cure && !isSlip ? `. ${cure}` : didYouMean(name, types)}`;
  };
  return checkedText(complain, text.overwrite(listed));
}

export const compareOptionsSchema = z
  .strictObject({
    type: typeSchema(FORMATS.names()).describe(
      'How to read the files: `text`, `json`, `csv`, `xml`, `h5`, `vtk`, `xdmf`, `netcdf`, `numpy`, `image`, `binary` or `dir`. Default: by extension, then by content.',
    ),
    encoding: nonEmptyText.describe('The encoding of both files. Default: detected.'),
    start_line: position.describe(
      'The first line to compare, counted from 1. In arrays it is the first axis, and in binary files it counts bytes.',
    ),
    end_line: position.describe('The last line to compare. In binary files it is the first byte to leave out.'),
    start_column: position.describe(
      'The first column to compare, counted from 1. In text it counts characters, and in arrays it is the second axis.',
    ),
    end_column: position.describe('The last column to compare.'),
    rtol: tolerance.describe('The relative tolerance for numbers. Default: `1e-5` for CSV and HDF5, else none.'),
    atol: tolerance.describe('The absolute tolerance for numbers. Default: `1e-8` for CSV and HDF5, else none.'),
    ...toleranceCompanions,
    data_filter: checkedText((filter) => (parseFilter(filter) ? undefined : FILTER_FORM)).describe(
      'Compares two numbers only if both pass this test, such as `abs>1e-9`.',
    ),
    ignore: names.describe('What to leave out: CSV columns, JSON or XML paths, arrays, or files in a folder.'),
    transform: oneOrMany(transformSchema).describe(
      'Changes to make to the lines of both text files before they are compared.',
    ),
    strict_line_ends: flag.describe('Counts CRLF and LF as different in text.'),
    compare_mode: z
      .enum(['exact', 'key-based'])
      .describe(
        'With `key-based`, the items of JSON lists are paired by `key_field` and not by position. Default: `exact`.',
      ),
    key_field: names.describe(
      'The CSV columns or JSON fields that identify a row or an item, so that order does not matter. JSON also needs `compare_mode`.',
    ),
    unordered_columns: flag.describe('Pairs CSV columns by name, so that their order does not matter.'),
    delimiter: nonEmptyText.describe('The character between CSV cells. Write `tab` for a tab. Default: detected.'),
    quotechar: nonEmptyText.describe('The character that quotes a CSV cell. Default: `"`.'),
    tables: names.describe('The paths of the arrays and groups to compare. Default: all.'),
    table_regex: names.describe(
      'Selects arrays and groups by patterns, separated by commas. Each must match a whole path, without its leading slash.',
    ),
    structure_only: flag.describe('Compares the names, shapes and types of arrays, but not their values.'),
    expand_path: flag.describe(
      'Compares everything inside a selected group. With `false`, only its attributes and the names of its members count. Default: `true`.',
    ),
    unordered_mesh: flag.describe('Lets the points and cells of a VTK mesh come in another order.'),
    show_content_diff: flag.describe("Lists the values that differ in a failure's message, as well as the summary."),
    error_analysis: flag.describe('Shows the largest, mean and RMS errors even if the comparison passes.'),
    similarity: flag.describe('Reports how alike two binary files are, from 0 to 1. It does not change the result.'),
    max_differing: numeric(z.number().min(0).max(1)).describe(
      "The fraction of an image's pixels, from 0 to 1, that may differ by more than `atol`. Default: `0`.",
    ),
    chunk_size: position.describe('Has no effect. It is accepted for suites written for cli-test-framework.'),
    num_threads: position.describe("The most threads to use for unpacking HDF5 data. Default: the case's cores."),
  })
  .partial();
