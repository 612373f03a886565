#!/usr/bin/env node
import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  OPTION_KEYS,
  parseOptions,
  parseVariables
} from "./chunk-4OB3PJQD.js";
import "./chunk-HFL3ZKU5.js";
import {
  EXIT,
  compareCommand,
  outputFormat,
  printJson,
  repeatable,
  runProgram
} from "./chunk-YEUKGU4A.js";
import "./chunk-5E5QZUON.js";
import "./chunk-B6AV3234.js";
import "./chunk-JH376VMY.js";
import "./chunk-24XH33BB.js";
import {
  safeForLog
} from "./chunk-RPAAFARS.js";
import "./chunk-WL62EZNY.js";
import "./chunk-XYC3NG2N.js";
import "./chunk-Q2WZQUTM.js";
import "./chunk-G6GMMS6M.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QDFUMV3C.js";
import {
  Command,
  Option
} from "./chunk-U5V4ZOU3.js";
import "./chunk-6CBYL5QN.js";
import {
  plural
} from "./chunk-5BIARSMU.js";
import {
  InputError,
  describeProblem
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";

// src/cli/merge.ts
import { resolve } from "node:path";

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
  return parseOptions(
    { ...raw, cases, variables, workers },
    (key) => `--${flagOf(key).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
  );
}

// src/cli/merge.ts
async function merge(paths, flags) {
  const options = optionsFrom(paths, flags);
  const [{ readLegs }, { mergeLegs }, { consoleReporter }] = await Promise.all([
    import("./find-N753N3NT.js"),
    import("./merge-C5BCJLWA.js"),
    import("./console-HIIJBKRN.js")
  ]);
  const outputDir = resolve(options.workspace, options.outputDir);
  const results = await mergeLegs(await readLegs(paths, outputDir), options);
  const log = flags.outputFormat === "text" ? process.stdout : process.stderr;
  await consoleReporter({ write: (text) => log.write(text) }).onEvent({ type: "run-finished", results, outputDir });
  if (flags.outputFormat === "json") printJson(results);
  process.exitCode = results.conclusion === "success" ? EXIT.passed : EXIT.failed;
}
function mergeCommand() {
  return new Command("merge").description("Joins the shards' results into one verdict, one set of reports and one history.").argument("<results...>", "results files, or folders to search for them").option("-w, --workspace <folder>", "where the output folder is (default: the current folder)").option("--output-dir <folder>", "where the merged reports go (default: .cli-test)").addOption(outputFormat("json")).option("--junit-xml <file>", "also write the JUnit report here").option("--history-dir <folder>", "add the run to this history").option("--update-history", "forget what the history knew of these cases first").addOption(repeatable("--mask <value>", "a value to keep out of the reports")).addHelpText("after", "\nExample:\n  cli-test merge shard-1 shard-2 --junit-xml junit.xml").action(merge);
}

// src/cli/plan.ts
var UNSAVED = { message: "the shards cannot run without the timings of this plan. Save them with --timings FILE" };
async function plan(files, flags) {
  const options = optionsFrom(files, flags);
  const { planShards, describePlan } = await import("./plan-DHPP65IX.js");
  const { plan: plan2, mark } = await planShards(options);
  const warnings = mark !== void 0 && options.timings === void 0 ? [...plan2.warnings, UNSAVED] : plan2.warnings;
  for (const warning of warnings) process.stderr.write(`${safeForLog(`warning: ${describeProblem(warning)}`)}
`);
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
  const [{ runSuite }, { interruptSignal }, { consoleReporter }] = await Promise.all([
    import("./run-suite-RS34AFBX.js"),
    import("./interrupt-NJFPCMS3.js"),
    import("./console-HIIJBKRN.js")
  ]);
  const log = flags.outputFormat === "text" ? process.stdout : process.stderr;
  const reporter = consoleReporter({
    write: (text) => log.write(text),
    verbose: Boolean(flags.verbose || flags.debug)
  });
  const results = await runSuite(options, { reporters: [reporter], signal: interruptSignal() });
  if (flags.outputFormat === "json") printJson(results);
  process.exitCode = results.conclusion === "success" ? EXIT.passed : EXIT.failed;
}
function runCommand() {
  return withSelectionFlags(new Command("run").description("Runs cases and writes their reports.")).option("-p, --parallel", "run as many cases at once as the cores and memory allow").option("-j, --workers <count>", "the most cases at once: a number, x1.5 times the cores, or auto").option("--cpu-cores <count>", "the cores to share out (default: those detected)").option("--memory-mb <mb>", "the memory to share out (default: that detected)").option("--retries <count>", "further tries for a failing case that sets no retry_count").option("--repeat <count>", "run each case this often, up to its first failure").option("--fail-fast", "start no more cases once one has failed").option("--last-failed", "only the cases that failed last time; all, if none did").addOption(repeatable("--collect <glob>", "files to gather from every case's {output_dir}")).option("--history-dir <folder>", "where durations, outcomes and metrics are kept from run to run").option("--regression-threshold <factor>", "how many times worse than usual is a regression (default: 1.5)").option("--update-history", "forget the selected cases' history, and start it anew with this run").option("--shard <I/N>", "run only this part of the selected cases, such as 2/4").option("--timings <file>", "split the shards by these times, which plan wrote").option("--strict", "fail a case that has a warning").option("--update-baseline", "create or rewrite the baselines that differ, for cases that otherwise pass").option("-y, --yes", "do not ask before updating baselines").option("--output-dir <folder>", "where reports and failing cases are kept (default: .cli-test)").addOption(outputFormat("json")).option("--junit-xml <file>", "also write the JUnit report here").addOption(repeatable("--mask <value>", "a value to keep out of reports and zips")).option("--max-output-mb <mb>", "the most that one case's commands may print (default: 2048)").option("--max-archives <count>", "the most zips to make (default: 50)").option("--max-archive-mb <mb>", "the most that one zip may hold (default: 200)").option("--max-total-archive-mb <mb>", "the most that all zips may hold (default: 1024)").addOption(repeatable("--archive-include <glob>", "zip only such files, beside the logs")).addOption(repeatable("--archive-exclude <glob>", "leave such files out of zips")).option("-v, --verbose", "also show passing cases' commands and output").option("--debug", "as --verbose, with a stack trace for a fault of our own").addOption(
    new Option("--execution-mode <mode>", "accepted for cli-test-framework; every case is its own process").choices([
      "thread",
      "process"
    ])
  ).addHelpText("after", "\nExample:\n  cli-test run 'tests/**/*.yaml' -p --tag smoke --junit-xml junit.xml").action(run);
}

// src/cli/validate.ts
async function validate(files, flags) {
  const { loadSuite } = await import("./load-H3APLQY6.js");
  const { cases, warnings } = await loadSuite(optionsFrom(files, flags));
  for (const warning of warnings) process.stderr.write(`${safeForLog(`warning: ${describeProblem(warning)}`)}
`);
  const fileCount = new Set(cases.map(({ place }) => place.file)).size;
  process.stdout.write(`Valid: ${plural(cases.length, "case")} in ${plural(fileCount, "file")}.
`);
}
function validateCommand() {
  return withLoadFlags(new Command("validate").description("Checks case files without running them.")).addHelpText("after", "\nExample:\n  cli-test validate 'tests/**/*.yaml'").action(validate);
}

// src/cli/main.ts
var program = new Command("cli-test").description("Tests command-line programs from YAML or JSON case files.").addHelpText("after", "\nExample:\n  cli-test run tests/cases.yaml -p").addCommand(runCommand()).addCommand(validateCommand()).addCommand(planCommand()).addCommand(mergeCommand()).addCommand(compareCommand("compare"));
await runProgram(program);
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
