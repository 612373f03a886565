import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  comparePair,
  detectType
} from "./chunk-DVHYBVEI.js";
import {
  Command,
  CommanderError,
  Option
} from "./chunk-U5V4ZOU3.js";
import {
  colourLines,
  wantsColour
} from "./chunk-K4G25NB3.js";
import {
  safeForLog
} from "./chunk-34LGUGDF.js";
import {
  FULL,
  NORMAL,
  describeDetails,
  headline
} from "./chunk-P23ZAHRJ.js";
import {
  formatSeconds,
  plural
} from "./chunk-RCERDZPE.js";
import {
  InputError,
  codeOf,
  describeProblem,
  messageOf
} from "./chunk-ADIQ2TOZ.js";

// src/version.ts
var VERSION = "1.0.0";

// src/cli/program.ts
var EXIT = { passed: 0, failed: 1, unusable: 2 };
function printJson(value) {
  process.stdout.write(`${JSON.stringify(value, null, 2).replaceAll("##[", "##\\u005b")}
`);
}
function printProblems(severity, problems) {
  for (const problem of problems) {
    const lines = safeForLog(`${severity}: ${describeProblem(problem)}
`);
    process.stderr.write(wantsColour(process.stderr) ? colourLines(lines) : lines);
  }
}
function problemsOf(error) {
  if (error instanceof InputError) return error.problems;
  const stack = error instanceof Error && process.argv.includes("--debug") ? error.stack : void 0;
  return [{ message: stack ?? messageOf(error) }];
}
async function runProgram(program) {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error) => {
      if (codeOf(error) !== "EPIPE") process.exitCode = EXIT.unusable;
    });
  }
  program.version(VERSION);
  for (const command of [program, ...program.commands])
    command.exitOverride().showHelpAfterError(
      `Usage: ${command.createHelp().commandUsage(command)}
Add --help for the options and an example.`
    );
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    if (!(error instanceof CommanderError)) printProblems("error", problemsOf(error));
    process.exitCode = EXIT.unusable;
  }
}

// src/cli/compare.ts
import { resolve } from "node:path";

// src/cli/option-kinds.ts
function repeatable(flags, description) {
  return new Option(flags, `${description} (repeatable)`).argParser((value, earlier) => [
    ...earlier ?? [],
    value
  ]);
}
function outputFormat(...formats) {
  return new Option("--output-format <format>", "what to print on stdout").choices(["text", ...formats]).default("text");
}

// src/cli/compare-flags.ts
var commaList = (value) => String(value).split(",").map((item) => item.trim());
async function yamlItems(items) {
  const { parse } = (await import("./dist-7BEO7LFS.js")).default;
  return [items].flat().map((item) => parse(String(item), { schema: "failsafe" }));
}
function flag(key, flags, description, read) {
  return { key, option: new Option(flags, description), only: /^--(csv|json|h5)-/.exec(flags)?.[1], read };
}
var FLAGS = [
  { key: "type", option: new Option("--file-type <type>", "text, json, csv, xml, h5, binary or dir").default("auto") },
  flag("encoding", "--encoding <name>", "the encoding of both files (default: detected)"),
  flag("start_line", "--start-line <n>", "the first line to compare, from 1"),
  flag("end_line", "--end-line <n>", "the last line to compare"),
  flag("start_column", "--start-column <n>", "the first column to compare, from 1"),
  flag("end_column", "--end-column <n>", "the last column to compare"),
  flag("rtol", "--rtol <number>", "relative tolerance (default: 1e-5 for CSV and HDF5, else none)"),
  flag("atol", "--atol <number>", "absolute tolerance (default: 1e-8 for CSV and HDF5, else none)"),
  { key: "ignore", option: repeatable("--ignore <what>", "a path, column or file to leave out") },
  {
    key: "transform",
    option: repeatable("--transform <yaml>", 'text: a change to the lines, such as sort or "exclude: ^DEBUG"'),
    read: yamlItems
  },
  flag("strict_line_ends", "--strict-line-ends", "text: CRLF differs from LF"),
  flag("similarity", "--similarity", "binary: show how alike the files are, from 0 to 1"),
  flag("chunk_size", "--chunk-size <bytes>", "accepted for cli-test-framework; changes no result"),
  flag("num_threads", "--num-threads <n>", "the most threads to use"),
  flag("compare_mode", "--json-compare-mode <mode>", "exact or key-based"),
  flag("key_field", "--json-key-field <a,b>", "the fields that identify an item of a list", commaList),
  flag("rtol", "--csv-rtol <number>", "relative tolerance"),
  flag("atol", "--csv-atol <number>", "absolute tolerance"),
  flag("delimiter", "--csv-delimiter <character>", "the separator (default: detected)"),
  flag("quotechar", "--csv-quotechar <character>", "the quote character"),
  flag("data_filter", "--csv-data-filter <test>", 'compare only where both values pass a test such as "abs>1e-9"'),
  flag("rtol", "--h5-rtol <number>", "relative tolerance"),
  flag("atol", "--h5-atol <number>", "absolute tolerance"),
  flag("tables", "--h5-table <a,b>", "the datasets and groups to compare", commaList),
  flag("table_regex", "--h5-table-regex <a,b>", "patterns that match whole paths, with no leading slash"),
  flag("structure_only", "--h5-structure-only", "compare names, shapes and types, but no values"),
  flag("expand_path", "--h5-no-expand-path", "a selected group does not bring what it holds", () => false),
  flag("data_filter", "--h5-data-filter <test>", 'compare only where both values pass a test such as "abs>1e-9"'),
  flag("show_content_diff", "--h5-show-content-diff", "list single values that differ")
];
function withCompareFlags(command) {
  for (const { option } of FLAGS) command.addOption(option);
  return command;
}
async function compareOptionsFrom(flags, type) {
  const options = {};
  for (const { option, key, only, read = (value) => value } of FLAGS) {
    const given = flags[option.attributeName()];
    if (given === void 0) continue;
    if (given === option.defaultValue && key === "type") continue;
    const { compareOptionsSchema } = await import("./schema-TEJ6DE2L.js");
    const { explainIssue } = await import("./explain-CT6YUE2D.js");
    const parsed = compareOptionsSchema.safeParse({ [key]: await read(given) }, { error: explainIssue });
    if (!parsed.success)
      throw new InputError(parsed.error.issues.map(({ message }) => ({ message: `${option.long} ${message}` })));
    if (only === void 0 || only === type || type === "dir") Object.assign(options, parsed.data);
  }
  return options;
}

// src/cli/compare.ts
function describeRange({ start_line, end_line, start_column, end_column }) {
  const span = (unit, start, end) => start === void 0 && end === void 0 ? [] : [`${unit} ${start ?? 1}-${end ?? "end"}`];
  const spans = [...span("lines", start_line, end_line), ...span("columns", start_column, end_column)];
  return spans.length > 0 ? [`They are identical in ${spans.join(", ")}. The rest was not compared.`] : [];
}
function describe(comparison, options, verbose) {
  const { identical, difference_count, numbers, similarity, warnings } = comparison;
  const details = [
    headline(comparison),
    ...describeDetails(comparison, verbose || options.show_content_diff ? FULL : NORMAL)
  ];
  return [
    ...identical ? ["Files are identical.", ...describeRange(options), ...numbers.length > 0 ? details : []] : [`Files are different. Found ${plural(difference_count, "difference")}:`, ...details],
    ...similarity === null ? [] : [`Similarity Index: ${similarity.toFixed(2)}`],
    ...warnings.map((warning) => `warning: ${warning}`)
  ];
}
async function print(comparison, options, flags) {
  if (flags.outputFormat === "json") printJson({ ...comparison, error: null });
  else if (flags.outputFormat === "html")
    process.stdout.write((await import("./comparison-page-354YJXHK.js")).renderComparisonPage(comparison));
  else process.stdout.write(safeForLog(`${describe(comparison, options, Boolean(flags.verbose)).join("\n")}
`));
}
async function compare(baseline, actual, flags) {
  const pair = {
    baseline: { path: resolve(baseline), name: baseline },
    actual: { path: resolve(actual), name: actual }
  };
  try {
    const type = detectType(pair, { type: String(flags.fileType), similarity: Boolean(flags.similarity) });
    const options = await compareOptionsFrom(flags, type);
    const comparison = await comparePair(pair, options);
    await print(comparison, options, flags);
    if (flags.verbose || flags.debug)
      process.stderr.write(`${type} comparison completed in ${formatSeconds(process.uptime())}
`);
    process.exitCode = comparison.identical ? EXIT.passed : EXIT.failed;
  } catch (error) {
    if (flags.outputFormat === "json")
      printJson({ identical: false, differences: [], similarity: null, error: messageOf(error) });
    throw error;
  }
}
function compareCommand(name) {
  const command = new Command(name).description(
    "Compares two files or folders. Exits 0 if they are the same, 1 if they differ, 2 if they cannot be compared."
  ).argument("<baseline>", "what is expected").argument("<actual>", "what was written").addOption(outputFormat("json", "html")).option("-v, --verbose", "list as many differences as are kept").option("--debug", "show a stack trace for an error");
  return withCompareFlags(command).addHelpText(
    "after",
    `
Example:
  ${name === "compare" ? "cli-test compare" : name} golden/result.h5 result.h5 --rtol 1e-6 --h5-table nodal`
  ).action(compare);
}

export {
  repeatable,
  outputFormat,
  EXIT,
  printJson,
  printProblems,
  runProgram,
  compareCommand
};
