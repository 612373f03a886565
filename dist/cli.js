#!/usr/bin/env node
import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  SEVERITIES,
  annotationsOf,
  forGitHub
} from "./chunk-TOFXCF4Y.js";
import {
  refusingExit
} from "./chunk-O62W7GIA.js";
import {
  writeAtomically
} from "./chunk-GTIMNIRH.js";
import "./chunk-EE4GQNWW.js";
import "./chunk-CEVEQCKZ.js";
import {
  EXIT,
  compareCommand,
  outputFormat,
  printJson,
  printProblems,
  repeatable,
  runProgram
} from "./chunk-ONJQJVMQ.js";
import "./chunk-DVHYBVEI.js";
import {
  Command,
  Option
} from "./chunk-U5V4ZOU3.js";
import "./chunk-SKB2NHAE.js";
import "./chunk-SGVTMUFB.js";
import "./chunk-K4G25NB3.js";
import {
  safeForLog
} from "./chunk-34LGUGDF.js";
import {
  printable
} from "./chunk-INZ2SRZ2.js";
import {
  OPTION_KEYS,
  parseOptions,
  parseVariables
} from "./chunk-IOUAYKXM.js";
import "./chunk-RORDV4VF.js";
import {
  DEFAULT_OUTPUT_DIR
} from "./chunk-6GEHXMHI.js";
import "./chunk-FW5JHOHE.js";
import "./chunk-LOOQ3EDN.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-6OOJUEQN.js";
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import "./chunk-7E2BZN4J.js";
import "./chunk-P23ZAHRJ.js";
import {
  clip,
  hyphenated,
  plural
} from "./chunk-RCERDZPE.js";
import {
  InputError,
  codeOf,
  describeProblem,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/author/starter.ts
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
var STARTER_FILE = "tests/cases.yaml";
var SCHEMA = "case-file.schema.json";
var CASES = String.raw`# yaml-language-server: $schema=./${SCHEMA}
#
# Run these:   cli-test run ${STARTER_FILE}
# Add a case:  cli-test add "its name" -- your-program --its-arguments
#
# Commands run in the folder that you run cli-test from, which on GitHub is the repository's root.
test_cases:
  - name: prints its version
    command: node --version
    expected:
      return_code: 0
      stdout: { matches: '^v\d+\.\d+' }

  - name: refuses an unknown option
    command: node --no-such-option
    expected:
      return_code: "!=0"
      stderr: { contains: bad option }

  # {output_dir} starts empty. If the case fails, it is kept and zipped.
  - name: writes a file
    command: node -
    stdin: require("fs").writeFileSync("answer.txt", "total 42")
    cwd: "{output_dir}"
    expected:
      return_code: 0
      files:
        - { path: "{output_dir}/answer.txt", contains: total 42 }
`;
var WORKFLOW = `name: Command-line tests

on: [push, pull_request]

permissions:
  contents: read

jobs:
  cli-test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      # Build or install the program under test here.
      - uses: org/cli-test-action@v1
        with:
          cases: ${STARTER_FILE}
`;
async function writeNew(path, content) {
  await mkdir(dirname(path), { recursive: true });
  return writeFile(path, content, { flag: "wx" }).then(
    () => true,
    (error) => codeOf(error) === "EEXIST" ? false : Promise.reject(error)
  );
}
async function writeStarter(folder) {
  const files = {
    [STARTER_FILE]: CASES,
    [`tests/${SCHEMA}`]: await readFile(bundleFile(SCHEMA), "utf8"),
    ".github/workflows/cli-test.yml": WORKFLOW
  };
  const outcomes = [];
  for (const [name, content] of Object.entries(files)) {
    const isNew = await writeNew(join(folder, name), content).catch((error) => {
      throw new InputError(`cannot write ${name}: ${messageOf(error)}`);
    });
    outcomes.push({ name, isNew });
  }
  return outcomes;
}

// src/cli/flags.ts
var FLAG_NAMES = { names: "testCase", tags: "tag", excludeTags: "excludeTag" };
function withLoadFlags(command) {
  return command.argument("<file...>", "case files, folders or globs").option("-w, --workspace <folder>", "where commands run and relative paths start (default: the current folder)").addOption(repeatable("--var <NAME=VALUE>", "a value for {NAME}")).option("--allow-empty", "succeed when there is no case to run");
}
function withSelectionFlags(command) {
  return withLoadFlags(command).addOption(repeatable("-t, --test-case <name>", "only the case with this name or id")).addOption(repeatable("--tag <tag>", "only cases with any of these tags")).addOption(repeatable("--exclude-tag <tag>", "no cases with this tag")).option("--filter <regex>", "only cases whose id holds a match");
}
function optionsFrom(cases, flags) {
  const flagOf = (key) => FLAG_NAMES[key] ?? key;
  const variables = parseVariables(Array.isArray(flags.var) ? flags.var.map(String) : [], "--var");
  const workers = flags.workers ?? (flags.parallel ? "auto" : void 0);
  const raw = Object.fromEntries(OPTION_KEYS.map((key) => [key, flags[flagOf(key)]]));
  return parseOptions({ ...raw, cases, variables, workers }, (key) => `--${hyphenated(flagOf(key))}`);
}

// src/cli/add.ts
async function add(name, words, flags) {
  const file = String(flags.file);
  const { workspace, variables } = optionsFrom([file], flags);
  const [{ addCase }, { describeCase }, { interruptSignal }] = await Promise.all([
    import("./add-2DREE7NY.js"),
    import("./append-UNGTEQJR.js"),
    import("./interrupt-DTGOMCQX.js")
  ]);
  const entry = await addCase({ name, words, file, options: { workspace, variables }, signal: interruptSignal() });
  const advice = "It expects what the command did just now. Loosen any check on what varies, such as a time or a version.";
  process.stdout.write(safeForLog(`Added to ${file}:

${describeCase(entry, 2)}
${advice}
`));
}
function addCommand() {
  return new Command("add").description("Runs a command, and appends a case that expects what it did.").usage("[options] <name> -- <command...>").argument("<name>", "the name of the new case").argument("<command...>", "the program and its arguments, after --").option("-f, --file <file>", "the case file to add to", STARTER_FILE).option("-w, --workspace <folder>", "where the command runs (default: the current folder)").addOption(repeatable("--var <NAME=VALUE>", "a value for {NAME}")).addHelpText("after", '\nExample:\n  cli-test add "adds up" -- jq -n "1 + 1"').action(add);
}

// src/cli/clean.ts
import { resolve } from "node:path";
async function clean({ workspace, outputDir }) {
  const { cleanOutputFolder } = await import("./clean-MBVD7FUR.js");
  const folder = resolve(workspace, outputDir);
  const { removed, left, isGone } = await cleanOutputFolder(folder, resolve(workspace));
  const name = displayPath(folder);
  const lines = [
    removed.length > 0 && `Removed from ${name}: ${removed.join(", ")}`,
    isGone && `Removed the folder ${name}`,
    removed.length === 0 && !isGone && `Nothing to remove in ${name}`,
    left.length > 0 && `Left in ${name}, being no output of a run: ${left.join(", ")}`
  ];
  process.stdout.write(safeForLog(`${lines.filter(Boolean).join("\n")}
`));
}
function cleanCommand() {
  return new Command("clean").description("Deletes what runs wrote into the output folder, and nothing else.").option("-w, --workspace <folder>", "where the output folder is", ".").option("--output-dir <folder>", "the output folder, relative to the workspace", DEFAULT_OUTPUT_DIR).addHelpText("after", "\nExample:\n  cli-test clean --output-dir build/test-output").action(clean);
}

// src/cli/init.ts
async function init({ workspace }) {
  for (const { name, isNew } of await writeStarter(workspace)) {
    process.stdout.write(isNew ? `Wrote ${name}
` : `Kept ${name}, which was there already
`);
  }
  process.stdout.write(
    `
Next:
  cli-test run ${STARTER_FILE}
  cli-test add "its name" -- your-program --its-arguments
`
  );
}
function initCommand() {
  return new Command("init").description("Writes a starter suite and a workflow. Overwrites nothing.").option("-w, --workspace <folder>", "the repository's root", ".").addHelpText("after", `
Example:
  cli-test init && cli-test run ${STARTER_FILE}`).action(init);
}

// src/cli/list.ts
function entryOf({ id, name, tags, place, spec, dependencies }, skip) {
  const { description, resources = {} } = spec.value;
  const { file, line } = place;
  return { id, name, description, file, line, tags, resources, depends_on: dependencies, skip: skip ?? null };
}
function describeEntry({ id, file, line, tags, resources, depends_on, skip }) {
  const facts = Object.entries({ tags, ...resources, depends_on, skip }).map(([key, value]) => [key, [value].flat().join(", ")]).filter(([, value]) => value !== "").map(([key, value]) => `${key}: ${value}`);
  const text = safeForLog([`${id} (${file}:${line})`, ...facts].join("  "));
  return `${safeForLog(text.replaceAll("\n", " "))}
`;
}
async function list(files, flags) {
  const options = optionsFrom(files, flags);
  const [{ chooseCases }, { skipReason }, { Masker }] = await Promise.all([
    import("./choose-EPGW5EQL.js"),
    import("./case-XQCXJZSO.js"),
    import("./mask-UFICGXHY.js")
  ]);
  const { cases, warnings } = await chooseCases(options, new Masker([]));
  printProblems("warning", warnings);
  const entries = cases.map((testCase) => entryOf(testCase, skipReason(testCase)));
  if (flags.outputFormat === "json") return printJson({ total: entries.length, cases: entries });
  process.stdout.write(entries.map(describeEntry).join(""));
  process.stderr.write(`${plural(entries.length, "case")}
`);
}
function listCommand() {
  return withSelectionFlags(new Command("list").description("Shows the cases that run would take, and runs nothing.")).option("--shard <I/N>", "only this part of the selected cases, such as 2/4").option("--timings <file>", "split the shards by these times, which plan wrote").addOption(outputFormat("json")).addHelpText("after", "\nExample:\n  cli-test list tests --tag smoke").action(list);
}

// src/cli/merge.ts
import { resolve as resolve3 } from "node:path";

// src/cli/reporting.ts
import { resolve as resolve2 } from "node:path";

// src/report/annotation-lines.ts
function gccLines(annotations) {
  return SEVERITIES.flatMap(
    (severity) => (annotations[severity] ?? []).map(({ file, line = 1, title, message }) => {
      const place = file === void 0 ? "cli-test" : `${file}:${line}`;
      const text = clip(printable(title ? `${title}: ${message}` : message).trim(), LIMITS.gccMessageLength);
      const whole = printable(`${place}: ${severity === "notice" ? "note" : severity}: ${text}`);
      return safeForLog(whole.replace(/\s*[\n\u2028\u2029]\s*/g, " "));
    })
  );
}
function escaped(text, special) {
  return text.replace(special, (char) => encodeURIComponent(char));
}
function githubLines(annotations) {
  return forGitHub(annotations).map(({ severity, message, title, file, line }) => {
    const properties = Object.entries({ title, file, line }).filter(([, value]) => value).map(([key, value]) => `${key}=${escaped(printable(String(value)), /[%\n:,]/g)}`);
    return `::${severity}${properties.length > 0 ? " " : ""}${properties.join(",")}::${escaped(message, /[%\n]/g)}`;
  });
}

// src/report/csv.ts
var FIELDS = [
  "id",
  "status",
  "duration",
  "file",
  "line",
  "message",
  "flaky",
  "tags",
  "cores",
  "peak_memory_mb",
  "cpu_seconds"
];
var FORMULA = /^(?:[\t\n]|\s*[=+\-@＝＋－＠])/;
function cell(value) {
  if (typeof value !== "string") return String(value ?? "");
  const text = printable(value);
  return `"${clip(FORMULA.test(text) ? `'${text}` : text, LIMITS.csvCellLength).replaceAll('"', '""')}"`;
}
function columnOf({ name, unit }) {
  return `metric:${name}${unit ? ` (${unit})` : ""}`;
}
function rowOf(result, metricColumns) {
  const metrics = new Map(result.metrics?.map((metric) => [columnOf(metric), metric.value]));
  return [
    ...FIELDS.map((field) => field === "tags" ? result.tags.join(", ") : result[field]),
    ...metricColumns.map((column) => metrics.get(column))
  ];
}
function renderCsv({ details }) {
  const metricColumns = [...new Set(details.flatMap(({ metrics = [] }) => metrics.map(columnOf)))];
  const rows = [[...FIELDS, ...metricColumns], ...details.map((result) => rowOf(result, metricColumns))];
  return `\uFEFF${rows.map((row) => `${row.map(cell).join(",")}\r
`).join("")}`;
}

// src/cli/reporting.ts
function annotationsOption() {
  return new Option("--annotations <style>", "also mark failures for GitHub, or as file:line: error: for editors").choices(["github", "gcc", "none"]).default("none");
}
function csvOption() {
  return new Option("--csv <file>", "also write one row a case here");
}
function logStream(flags) {
  return flags.outputFormat === "text" ? process.stdout : process.stderr;
}
function printAnnotations(annotations, flags, stream) {
  const lines = flags.annotations === "gcc" ? gccLines(annotations) : githubLines(annotations);
  for (const line of lines) stream.write(`${line}
`);
}
function reportProblems(severity, problems, flags) {
  if (flags.annotations !== "gcc") printProblems(severity, problems);
  if (flags.annotations !== "none") printAnnotations({ [severity]: problems }, flags, process.stderr);
}
function annotatingErrors(action) {
  return (files, flags) => action(files, flags).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    reportProblems("error", error.problems, flags);
    process.exitCode = EXIT.unusable;
  });
}
async function writeCsv(results, path) {
  await writeAtomically(path, renderCsv(results)).catch((error) => {
    throw new InputError(`Cannot write the report ${displayPath(path)}: ${messageOf(error)}`);
  });
}
async function conclude(results, flags) {
  if (flags.outputFormat === "json") printJson(results);
  if (flags.outputFormat === "html") {
    const { renderReport } = await import("./report-page-PPYIW56O.js");
    process.stdout.write(await renderReport(results));
  }
  if (flags.annotations !== "none") printAnnotations(annotationsOf(results), flags, logStream(flags));
  if (typeof flags.csv === "string") await writeCsv(results, resolve2(flags.csv));
  process.exitCode = results.conclusion === "success" ? EXIT.passed : EXIT.failed;
}

// src/cli/merge.ts
async function merge(paths, flags) {
  const options = optionsFrom(paths, flags);
  const [{ readLegs }, { mergeLegs }, { streamReporter }] = await Promise.all([
    import("./find-RDYEWJ3S.js"),
    import("./merge-UHNWHAOP.js"),
    import("./console-OE3U625F.js")
  ]);
  const outputDir = resolve3(options.workspace, options.outputDir);
  const results = await mergeLegs(await readLegs(paths, outputDir), options);
  await streamReporter(logStream(flags)).onEvent({ type: "run-finished", results, outputDir });
  await conclude(results, flags);
}
function mergeCommand() {
  return new Command("merge").description("Joins the shards' results into one verdict, one set of reports and one history.").argument("<results...>", "results files, or folders to search for them").option("-w, --workspace <folder>", "where the output folder is (default: the current folder)").option("--output-dir <folder>", "where the merged reports go (default: .cli-test)").addOption(outputFormat("json", "html")).option("--junit-xml <file>", "also write the JUnit report here").addOption(csvOption()).addOption(annotationsOption()).option("--history-dir <folder>", "add the run to this history").option("--update-history", "forget what the history knew of these cases first").addOption(repeatable("--mask <value>", "a value to keep out of the reports")).addHelpText("after", "\nExample:\n  cli-test merge shard-1 shard-2 --junit-xml junit.xml").action(annotatingErrors(merge));
}

// src/cli/plan.ts
var UNSAVED = { message: "the shards cannot run without the timings of this plan. Save them with --timings FILE" };
async function plan(files, flags) {
  const options = optionsFrom(files, flags);
  const { planShards, describePlan } = await import("./plan-TWF4PCJH.js");
  const { plan: plan2, mark } = await planShards(options);
  const warnings = mark !== void 0 && options.timings === void 0 ? [...plan2.warnings, UNSAVED] : plan2.warnings;
  printProblems("warning", warnings);
  if (flags.outputFormat === "json") printJson({ ...plan2, warnings });
  else process.stdout.write(`${describePlan(plan2)}
matrix: ${JSON.stringify(plan2.matrix)}
`);
}
function planCommand() {
  return withSelectionFlags(new Command("plan").description("Splits cases into shards, one for each machine.")).option("--shards <count>", "the number of shards").option("--target-seconds <seconds>", "as many shards as it takes for each to end in this time").option("--cpu-cores <count>", "the cores that each shard will use, to estimate its time (default: 1)").option("--history-dir <folder>", "take the times of cases from this history").option("--timings <file>", "write those times here, for run --timings; without a history, read them from here").addOption(outputFormat("json")).addHelpText("after", "\nExample:\n  cli-test plan tests --shards 4 --history-dir .history --timings timings.json").action(plan);
}

// src/cli/confirm.ts
import { createInterface } from "node:readline/promises";
async function confirmBaselineUpdate() {
  if (!process.stdin.isTTY || !process.stderr.isTTY) {
    throw new InputError("--update-baseline overwrites the baselines that differ. Add --yes to confirm that");
  }
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question("Overwrite the baselines that differ? [y/N] ").finally(() => terminal.close());
  if (!/^\s*y(es)?\s*$/i.test(answer)) throw new InputError("nothing was run, and no baseline was changed");
}

// src/cli/run.ts
async function run(files, flags) {
  const options = optionsFrom(files, flags);
  if (options.updateBaseline && !flags.yes) await confirmBaselineUpdate();
  const [{ runSuite }, { interruptHooks }, { streamReporter }] = await Promise.all([
    import("./run-suite-2DRKIFE3.js"),
    import("./interrupt-DTGOMCQX.js"),
    import("./console-OE3U625F.js")
  ]);
  const reporter = streamReporter(logStream(flags), Boolean(flags.verbose || flags.debug));
  const { signal, onLoaded } = interruptHooks();
  signal.addEventListener("abort", reporter.stop);
  const results = await runSuite(options, { reporters: [reporter], signal, onLoaded }).finally(reporter.stop);
  await conclude(results, flags);
}
function runCommand() {
  return withSelectionFlags(new Command("run").description("Runs cases and writes their reports.")).option("-p, --parallel", "run as many cases at once as the cores and memory allow").option("-j, --workers <count>", "the most cases at once: a number, x1.5 times the cores, or auto").option("--cpu-cores <count>", "the cores to share out (default: those detected)").option("--memory-mb <mb>", "the memory to share out (default: that detected)").option("--retries <count>", "further tries for a failing case that sets no retry_count").option("--repeat <count>", "run each case this often, up to its first failure").option("--fail-fast", "start no more cases once one has failed").option("--last-failed", "only the cases that failed last time; all, if none did").addOption(repeatable("--collect <glob>", "files to gather from every case's {output_dir}")).option("--history-dir <folder>", "where durations, outcomes and metrics are kept from run to run").option("--regression-threshold <factor>", "how many times worse than usual is a regression (default: 1.5)").option("--update-history", "forget the selected cases' history, and start it anew with this run").option("--shard <I/N>", "run only this part of the selected cases, such as 2/4").option("--timings <file>", "split the shards by these times, which plan wrote").option("--strict", "fail a case that has a warning").option("--update-baseline", "create or rewrite the baselines that differ, for cases that otherwise pass").option("-y, --yes", "do not ask before updating baselines").option("--output-dir <folder>", "where reports and failing cases are kept (default: .cli-test)").addOption(outputFormat("json", "html")).option("--junit-xml <file>", "also write the JUnit report here").addOption(csvOption()).addOption(annotationsOption()).addOption(repeatable("--mask <value>", "a value to keep out of reports and zips")).option("--max-output-mb <mb>", "the most that one case's commands may print (default: 2048)").option("--max-archives <count>", "the most zips to make (default: 50)").option("--max-archive-mb <mb>", "the most that one zip may hold (default: 200)").option("--max-total-archive-mb <mb>", "the most that all zips may hold (default: 1024)").addOption(repeatable("--archive-include <glob>", "zip only such files, beside the logs")).addOption(repeatable("--archive-exclude <glob>", "leave such files out of zips")).option("-v, --verbose", "also show passing cases' commands and output").option("--debug", "as --verbose, with a stack trace for a fault of our own").addOption(
    new Option("--execution-mode <mode>", "accepted for cli-test-framework; every case is its own process").choices([
      "thread",
      "process"
    ])
  ).addHelpText("after", "\nExample:\n  cli-test run 'tests/**/*.yaml' -p --tag smoke --junit-xml junit.xml").action(annotatingErrors(run));
}

// src/cli/validate.ts
import { resolve as resolve4 } from "node:path";
function reportOf({ cases, warnings }, errors) {
  const files = [...new Set(cases.flatMap(({ root, place }) => [root.path, resolve4(place.file)]))];
  return {
    valid: errors.length === 0,
    errors: errors.map(describeProblem),
    warnings: warnings.map(describeProblem),
    summary: { files: files.length, cases: cases.length, files_loaded: files }
  };
}
async function validate(files, flags) {
  const { loadSuite } = await import("./load-4NELWMF6.js");
  const isJson = flags.outputFormat === "json";
  const suite = await loadSuite(optionsFrom(files, flags)).catch((error) => {
    if (isJson && error instanceof InputError) printJson(reportOf({ cases: [], warnings: [] }, error.problems));
    throw error;
  });
  reportProblems("warning", suite.warnings, flags);
  const report = reportOf(suite, []);
  if (isJson) printJson(report);
  else
    process.stdout.write(
      `Valid: ${plural(report.summary.cases, "case")} in ${plural(report.summary.files, "file")}.
`
    );
}
function validateCommand() {
  return withLoadFlags(new Command("validate").description("Checks case files without running them.")).addOption(outputFormat("json")).addOption(annotationsOption()).addHelpText("after", "\nExample:\n  cli-test validate 'tests/**/*.yaml'").action(annotatingErrors(validate));
}

// src/cli/main.ts
var program = new Command("cli-test").description("Tests command-line programs from YAML or JSON case files.").addHelpText("after", "\nExample:\n  cli-test run tests/cases.yaml -p").addCommand(initCommand()).addCommand(addCommand()).addCommand(runCommand()).addCommand(validateCommand()).addCommand(listCommand()).addCommand(planCommand()).addCommand(mergeCommand()).addCommand(cleanCommand()).addCommand(compareCommand("compare"));
await refusingExit(() => runProgram(program));
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
