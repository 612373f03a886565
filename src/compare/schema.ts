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
    rtol: tolerance.describe('Relative tolerance for these fields.'),
    atol: tolerance.describe('Absolute tolerance for these fields.'),
    relative_to: relativeTo.describe('What `rtol` is a share of in these fields.'),
  })
  .partial()
  .refine((given) => Object.keys(given).length > 0, 'needs `rtol`, `atol` or `relative_to`');

/** The keys that go with `rtol` and `atol`. */
const toleranceCompanions = {
  relative_to: relativeTo.describe(
    "What `rtol` is a share of: each value (the default), or the largest magnitude in the baseline's block or column.",
  ),
  block_start: patternSchema
    .refine((source) => source !== '', 'must not be empty')
    .describe('Text: a block begins at each line that matches. By default, blank lines part the blocks.'),
  fields: namedValues(/./, 'must not be empty', fieldTolerance).describe(
    'Tolerances for the fields that a name matches. The first match wins.',
  ),
  exact_integers: flag.describe('Integer arrays, and numbers written as whole in both files, get no tolerance.'),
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
      'text, json, csv, xml, h5, vtk, xdmf, netcdf, numpy, image, binary or dir. By default the extension decides, then the content.',
    ),
    encoding: nonEmptyText.describe('The encoding of both files, where it cannot be detected.'),
    start_line: position.describe('The first line to compare, from 1.'),
    end_line: position.describe('The last line to compare.'),
    start_column: position.describe('The first column to compare, from 1.'),
    end_column: position.describe('The last column to compare.'),
    rtol: tolerance.describe('Relative tolerance: 1e-5 for CSV and HDF5, otherwise none.'),
    atol: tolerance.describe('Absolute tolerance: 1e-8 for CSV and HDF5, otherwise none.'),
    ...toleranceCompanions,
    data_filter: checkedText((filter) => (parseFilter(filter) ? undefined : FILTER_FORM)).describe(
      'CSV and HDF5: compare only where both values pass a test such as "abs>1e-9".',
    ),
    ignore: names.describe('Paths, columns or files to leave out.'),
    transform: oneOrMany(transformSchema).describe('Text: changes to make to the lines of both files first.'),
    strict_line_ends: flag.describe('Text: CRLF differs from LF.'),
    compare_mode: z.enum(['exact', 'key-based']).describe('JSON: key-based pairs the items of lists by `key_field`.'),
    key_field: names.describe('JSON and CSV: the fields or columns that identify an item or a row.'),
    unordered_columns: flag.describe('CSV: match columns by their names.'),
    delimiter: nonEmptyText.describe('CSV: the separator, where it cannot be detected.'),
    quotechar: nonEmptyText.describe('CSV: the quote character.'),
    tables: names.describe('Arrays: the datasets and groups to compare.'),
    table_regex: names.describe('Arrays: comma-separated patterns that match whole paths, with no leading slash.'),
    structure_only: flag.describe('Arrays: compare names, shapes and types, but no values.'),
    expand_path: flag.describe('Arrays: a selected group brings all that it holds. True by default.'),
    unordered_mesh: flag.describe('VTK: points and cells may come in another order.'),
    show_content_diff: flag.describe('List single values that differ, beside the figures that sum them up.'),
    error_analysis: flag.describe('Show the largest, mean and RMS errors of a pass too.'),
    similarity: flag.describe('Binary: work out how alike the files are, from 0 to 1.'),
    max_differing: numeric(z.number().min(0).max(1)).describe(
      'Images: the share of pixels, from 0 to 1, that may differ by more than `atol` levels.',
    ),
    chunk_size: position.describe('Accepted for cli-test-framework; it changes no result.'),
    num_threads: position.describe('The most threads that one comparison may use.'),
  })
  .partial();
