import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  compileReplacement
} from "./chunk-UWDMNBYX.js";
import {
  compileCapturing,
  compilePattern
} from "./chunk-BFQQMZHS.js";
import {
  FILTER_FORM,
  parseFilter
} from "./chunk-P4ULN3Q4.js";
import {
  didYouMean
} from "./chunk-UVBAGCAO.js";
import {
  checkedText,
  flag,
  nonEmptyText,
  numeric,
  oneOrMany,
  text
} from "./chunk-LOOQ3EDN.js";
import {
  NEVER,
  _enum,
  int,
  number,
  preprocess,
  strictObject
} from "./chunk-6CBYL5QN.js";
import {
  FORMATS
} from "./chunk-7E2BZN4J.js";
import {
  messageOf
} from "./chunk-ADIQ2TOZ.js";

// src/pattern/schema.ts
function compiledBy(compile, faultOf) {
  return checkedText((source) => {
    try {
      compile(source);
      return faultOf?.(source);
    } catch (error) {
      return `is not a valid pattern: ${messageOf(error)}`;
    }
  });
}
var patternSchema = compiledBy(compilePattern);
var capturingPatternSchema = compiledBy(compileCapturing);

// src/transform/schema.ts
var SWITCHES = ["sort", "trim", "strip_ansi", "mask_timestamps"];
var replace = strictObject({
  pattern: patternSchema.describe("What to replace."),
  with: text.describe("What to put in its place.")
}).superRefine((value, context) => {
  if (context.issues.length > 0) return;
  try {
    compileReplacement(value.pattern, value.with);
  } catch (error) {
    context.addIssue({ code: "custom", message: `cannot be done: ${messageOf(error)}` });
  }
});
var between = strictObject({
  start: patternSchema.optional().describe("A pattern for the line that starts a stretch."),
  stop: patternSchema.optional().describe("A pattern for the line that ends it.")
}).refine(({ start, stop }) => start !== void 0 || stop !== void 0, "needs `start`, `stop` or both");
var on = flag.refine((value) => value, "can only be true. To do without it, leave it out").optional();
var entry = strictObject({
  replace: replace.optional().describe("Replaces every match in each line; `with` may hold \\1 and \\g<name>."),
  include: patternSchema.optional().describe("Keeps only the lines that match."),
  exclude: patternSchema.optional().describe("Drops the lines that match."),
  between: between.optional().describe("Keeps each stretch from a line that matches `start` to one that matches `stop`."),
  sort: on.describe("Sorts the lines."),
  trim: on.describe("Removes white space from both ends of each line."),
  strip_ansi: on.describe("Removes colour codes and other terminal codes."),
  mask_timestamps: on.describe("Replaces dates and times of day with <timestamp>.")
});
function asEntry(value) {
  if (typeof value !== "string") return value;
  return { [value]: SWITCHES.some((name) => name === value) ? true : null };
}
function chosen({ replace: replace2, include, exclude, between: between2, ...switches }) {
  return [
    ...replace2 ? [{ replace: replace2 }] : [],
    ...include === void 0 ? [] : [{ include }],
    ...exclude === void 0 ? [] : [{ exclude }],
    ...between2 ? [{ between: between2 }] : [],
    ...SWITCHES.filter((name) => switches[name])
  ];
}
var transformSchema = preprocess(asEntry, entry).meta({ bareKeys: SWITCHES }).transform((value, context) => {
  const [only, ...more] = chosen(value);
  if (only !== void 0 && more.length === 0) return only;
  if (context.issues.length > 0) return NEVER;
  const message = `takes one of ${Object.keys(entry.shape).join(", ")} in each item. Their order matters, so start each with its own "-"`;
  context.addIssue({ code: "custom", message });
  return NEVER;
});

// src/compare/schema.ts
var position = numeric(int().min(1));
var tolerance = numeric(number().min(0));
var names = oneOrMany(nonEmptyText);
function typeSchema(types) {
  return checkedText(
    (name) => name === "auto" || types.includes(name) ? void 0 : `must be one of ${types.join(", ")}${didYouMean(name, types)}`
  );
}
var compareOptionsSchema = strictObject({
  type: typeSchema(FORMATS.names()).describe(
    "text, json, csv, xml, h5, binary or dir. By default the extension decides, then the content."
  ),
  encoding: nonEmptyText.describe("The encoding of both files, where it cannot be detected."),
  start_line: position.describe("The first line to compare, from 1."),
  end_line: position.describe("The last line to compare."),
  start_column: position.describe("The first column to compare, from 1."),
  end_column: position.describe("The last column to compare."),
  rtol: tolerance.describe("Relative tolerance: 1e-5 for CSV and HDF5, otherwise none."),
  atol: tolerance.describe("Absolute tolerance: 1e-8 for CSV and HDF5, otherwise none."),
  data_filter: checkedText((filter) => parseFilter(filter) ? void 0 : FILTER_FORM).describe(
    'CSV and HDF5: compare only where both values pass a test such as "abs>1e-9".'
  ),
  ignore: names.describe("Paths, columns or files to leave out."),
  transform: oneOrMany(transformSchema).describe("Text: changes to make to the lines of both files first."),
  strict_line_ends: flag.describe("Text: CRLF differs from LF."),
  compare_mode: _enum(["exact", "key-based"]).describe("JSON: key-based pairs the items of lists by `key_field`."),
  key_field: names.describe("JSON: the fields that identify an item."),
  delimiter: nonEmptyText.describe("CSV: the separator, where it cannot be detected."),
  quotechar: nonEmptyText.describe("CSV: the quote character."),
  tables: names.describe("HDF5: the datasets and groups to compare."),
  table_regex: names.describe("HDF5: comma-separated patterns that match whole paths, with no leading slash."),
  structure_only: flag.describe("HDF5: compare names, shapes and types, but no values."),
  expand_path: flag.describe("HDF5: a selected group brings all that it holds. True by default."),
  show_content_diff: flag.describe("List single values that differ, beside the figures that sum them up."),
  similarity: flag.describe("Binary: work out how alike the files are, from 0 to 1."),
  chunk_size: position.describe("Accepted for cli-test-framework; it changes no result."),
  num_threads: position.describe("The most threads that one comparison may use.")
}).partial();

export {
  compiledBy,
  patternSchema,
  capturingPatternSchema,
  transformSchema,
  tolerance,
  typeSchema,
  compareOptionsSchema
};
