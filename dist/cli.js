#!/usr/bin/env node
import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  OPTION_KEYS,
  parseOptions,
  parseVariables
} from "./chunk-LSOCDJDT.js";
import {
  EXIT,
  compareCommand,
  outputFormat,
  printJson,
  repeatable,
  runProgram
} from "./chunk-2K6TVX6J.js";
import "./chunk-G45P4VKI.js";
import "./chunk-B6AV3234.js";
import "./chunk-LTMNUX37.js";
import "./chunk-VGZRMNWJ.js";
import "./chunk-NNYE5I4N.js";
import "./chunk-O4UQ3A5G.js";
import "./chunk-CB2N66DR.js";
import "./chunk-ZDJ2A5RI.js";
import "./chunk-BBGBYNLW.js";
import {
  Command,
  Option
} from "./chunk-U5V4ZOU3.js";
import "./chunk-WCACGYIN.js";
import {
  safeForLog
} from "./chunk-RPAAFARS.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QSHL4BIP.js";
import {
  plural
} from "./chunk-5BIARSMU.js";
import {
  InputError,
  describeProblem
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";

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

// src/cli/run.ts
async function run(files, flags) {
  const options = optionsFrom(files, flags);
  if (options.updateBaseline && !flags.yes) await confirmBaselineUpdate();
  const [{ runSuite }, { interruptSignal }, { consoleReporter }] = await Promise.all([
    import("./run-suite-GBC5R5RL.js"),
    import("./interrupt-NJFPCMS3.js"),
    import("./console-BROTMOVV.js")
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
  return withSelectionFlags(new Command("run").description("Runs cases and writes their reports.")).option("-p, --parallel", "run as many cases at once as the cores and memory allow").option("-j, --workers <count>", "the most cases at once: a number, x1.5 times the cores, or auto").option("--cpu-cores <count>", "the cores to share out (default: those detected)").option("--memory-mb <mb>", "the memory to share out (default: that detected)").option("--strict", "fail a case that has a warning").option("--update-baseline", "create or rewrite the baselines that differ, for cases that otherwise pass").option("-y, --yes", "do not ask before updating baselines").option("--output-dir <folder>", "where reports and failing cases are kept (default: .cli-test)").addOption(outputFormat("json")).option("--junit-xml <file>", "also write the JUnit report here").addOption(repeatable("--mask <value>", "a value to keep out of reports and zips")).option("--max-output-mb <mb>", "the most that one case's commands may print (default: 2048)").option("--max-archives <count>", "the most zips to make (default: 50)").option("--max-archive-mb <mb>", "the most that one zip may hold (default: 200)").option("--max-total-archive-mb <mb>", "the most that all zips may hold (default: 1024)").addOption(repeatable("--archive-include <glob>", "zip only such files, beside the logs")).addOption(repeatable("--archive-exclude <glob>", "leave such files out of zips")).option("-v, --verbose", "also show passing cases' commands and output").option("--debug", "as --verbose, with a stack trace for a fault of our own").addOption(
    new Option("--execution-mode <mode>", "accepted for cli-test-framework; every case is its own process").choices([
      "thread",
      "process"
    ])
  ).addHelpText("after", "\nExample:\n  cli-test run 'tests/**/*.yaml' -p --tag smoke --junit-xml junit.xml").action(run);
}

// src/cli/validate.ts
async function validate(files, flags) {
  const { loadSuite } = await import("./load-67SKLFYS.js");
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
var program = new Command("cli-test").description("Tests command-line programs from YAML or JSON case files.").addHelpText("after", "\nExample:\n  cli-test run tests/cases.yaml -p").addCommand(runCommand()).addCommand(validateCommand()).addCommand(compareCommand("compare"));
await runProgram(program);
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
