import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  claimOutputDir
} from "./chunk-DYAZ2RHT.js";
import {
  runSuite
} from "./chunk-T7USWYVY.js";
import "./chunk-Z47T5CVL.js";
import "./chunk-E44M6FUE.js";
import "./chunk-AU6TEO6V.js";
import {
  downloadTimings,
  exitCodeOf,
  publishRefusal,
  publishResults,
  withTemporaryFolder
} from "./chunk-XHDFKSE4.js";
import "./chunk-77QRDSUQ.js";
import "./chunk-SBKY4KHE.js";
import "./chunk-C6JH2GPZ.js";
import "./chunk-W3EGERU4.js";
import "./chunk-GIQE3GAF.js";
import "./chunk-IL2B66RB.js";
import "./chunk-PI4F6552.js";
import "./chunk-7D2YHNDL.js";
import "./chunk-7V5CLEFT.js";
import "./chunk-I5QVQLN4.js";
import "./chunk-QJLGC7QM.js";
import "./chunk-AHOICX4V.js";
import "./chunk-DLFFSVB4.js";
import "./chunk-ATM6QAIZ.js";
import "./chunk-A7NXDXYP.js";
import "./chunk-Y3USYA2J.js";
import "./chunk-JCX34RC2.js";
import "./chunk-EY4ING2D.js";
import {
  Masker
} from "./chunk-5QRDTMZG.js";
import "./chunk-NQIKEIUX.js";
import "./chunk-W6P3TZBG.js";
import "./chunk-WWZE7T7U.js";
import "./chunk-TW66A7PB.js";
import "./chunk-HWPFIQJO.js";
import {
  consoleReporter
} from "./chunk-3DAGP3T7.js";
import "./chunk-MSQMZZFC.js";
import {
  delayed,
  interruptSignal
} from "./chunk-P54RT7BU.js";
import "./chunk-CXQDUE4V.js";
import "./chunk-CWALF5OA.js";
import "./chunk-FJ3Q55FT.js";
import "./chunk-LMUU6SFK.js";
import "./chunk-VOIL5R24.js";
import {
  isDebug,
  setSecret
} from "./chunk-UHJETC45.js";
import "./chunk-DC7EMI3R.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-3WRUBAGL.js";
import "./chunk-WJBYT27R.js";
import "./chunk-K4G25NB3.js";
import "./chunk-RPAAFARS.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-R2QW34GT.js";
import {
  parseOptions,
  parseVariables
} from "./chunk-HZ4D3LKC.js";
import "./chunk-ZLA42VDU.js";
import "./chunk-BRTEGN6J.js";
import {
  explainIssue,
  flag,
  numeric
} from "./chunk-QGYRA3YS.js";
import "./chunk-DAJU5VFJ.js";
import "./chunk-B6AV3234.js";
import "./chunk-B62P7YXH.js";
import "./chunk-4OGCDNWR.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import {
  nearest
} from "./chunk-UVBAGCAO.js";
import {
  LIMITS
} from "./chunk-MK3YT5AG.js";
import "./chunk-LV4CWAE3.js";
import "./chunk-DL27FTZL.js";
import {
  _enum,
  int,
  object,
  string
} from "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import {
  InputError,
  gather
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";

// src/action/main.ts
import { inspect } from "node:util";

// src/action/inputs.ts
function lines(text) {
  return text.split(/[\r\n]/).map((line) => line.trim()).filter((line) => line !== "");
}
var commasOrLines = (text) => lines(text.replaceAll(",", "\n"));
var asTyped = (text) => text;
var RUN_INPUTS = {
  cases: lines,
  workspace: asTyped,
  outputDir: asTyped,
  junitXml: asTyped,
  workers: asTyped,
  cpuCores: asTyped,
  memoryMb: asTyped,
  filter: asTyped,
  tags: commasOrLines,
  excludeTags: commasOrLines,
  variables: (text) => parseVariables(lines(text), "input variables"),
  historyDir: asTyped,
  regressionThreshold: asTyped,
  updateHistory: asTyped,
  strict: asTyped,
  retries: asTyped,
  repeat: asTyped,
  failFast: asTyped,
  collect: lines,
  shard: asTyped,
  timings: asTyped,
  shards: asTyped,
  targetSeconds: asTyped,
  allowEmpty: asTyped,
  mask: lines,
  maxOutputMb: asTyped,
  maxArchives: asTyped,
  maxArchiveMb: asTyped,
  maxTotalArchiveMb: asTyped,
  archiveInclude: lines,
  archiveExclude: lines
};
var settingsSchema = object({
  command: _enum(["run", "plan", "merge"]).default("run"),
  failOnFailure: flag.default(true),
  annotations: flag.default(true),
  jobSummary: flag.default(true),
  uploadArtifacts: flag.default(true),
  artifactName: string().default("cli-test"),
  retentionDays: numeric(int().min(1)).optional()
});
var inputName = (key) => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
var label = (key) => `input ${inputName(key)}`;
var INPUT_NAMES = Object.keys({ ...RUN_INPUTS, ...settingsSchema.shape }).map(inputName);
function givenInputs(env) {
  const inputs = Object.entries(env).filter(([name]) => name.startsWith("INPUT_"));
  return new Map(inputs.map(([name, text = ""]) => [name.slice("INPUT_".length).toLowerCase(), text.trim()]));
}
function secretsOf(given) {
  return lines(given.get("mask") ?? "");
}
function readGiven(given, readers) {
  return Object.fromEntries(
    Object.entries(readers).flatMap(([key, read]) => {
      const text = given.get(inputName(key));
      return text ? [[key, read(text)]] : [];
    })
  );
}
function parseSettings(given) {
  const readers = Object.fromEntries(Object.keys(settingsSchema.shape).map((key) => [key, asTyped]));
  const parsed = settingsSchema.safeParse(readGiven(given, readers), { error: explainIssue });
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => ({ message: `${label(String(path[0]))} ${message}` }))
  );
}
function misplaced(given, { command }) {
  return Object.entries({ shard: "run", shards: "plan", "target-seconds": "plan" }).filter(([name, owner]) => given.get(name) && owner !== command).map(([name, owner]) => ({ message: `input ${name} is for "command: ${owner}", and the command is ${command}` }));
}
function parseInputs(given) {
  const problems = [...given.keys()].filter((name) => !INPUT_NAMES.includes(name)).map((name) => ({ message: `unknown input "${name}"; did you mean "${nearest(name, INPUT_NAMES)[0]}"?` }));
  const defaults = { workers: "auto", cases: given.get("command") === "merge" ? ["."] : void 0 };
  const options = gather(problems, () => parseOptions({ ...defaults, ...readGiven(given, RUN_INPUTS) }, label));
  const settings = gather(problems, () => parseSettings(given));
  if (settings) problems.push(...misplaced(given, settings));
  if (options === void 0 || settings === void 0 || problems.length > 0) throw new InputError(problems);
  return { options, settings };
}

// src/action/run.ts
function withTimings({ shard, timings }, signal, use) {
  const mark = shard?.mark;
  if (mark === void 0 || timings !== void 0) return use(timings);
  return withTemporaryFolder(async (folder) => use(await downloadTimings(mark, folder, signal)));
}
async function runStep(given, settings, verbose) {
  const signal = interruptSignal();
  const giveUpUploads = delayed(signal, LIMITS.cancelledUploadSeconds);
  const options = { ...given, outputDir: claimOutputDir(given) };
  const reporters = [consoleReporter({ write: (text) => process.stdout.write(text), verbose })];
  const results = await withTimings(
    options,
    signal,
    (timings) => runSuite({ ...options, timings }, { reporters, signal })
  );
  await publishResults(results, options, settings, giveUpUploads);
  return exitCodeOf(results, settings, signal);
}

// src/action/main.ts
async function main() {
  const given = givenInputs(process.env);
  const secrets = secretsOf(given);
  for (const secret of secrets) setSecret(secret);
  let settings;
  try {
    const inputs = parseInputs(given);
    settings = inputs.settings;
    if (settings.command === "plan") return await (await import("./plan-R57TIPO3.js")).planStep(inputs.options, settings);
    if (settings.command === "merge") return await (await import("./merge-DQKNBL5S.js")).mergeStep(inputs.options, settings);
    return await runStep(inputs.options, settings, isDebug());
  } catch (error) {
    const problems = error instanceof InputError ? error.problems : [{ message: `Internal error: ${inspect(error)}` }];
    const masker = new Masker(secrets);
    await publishRefusal(
      problems.map((problem) => ({ ...problem, message: masker.text(problem.message) })),
      settings
    );
    return 2;
  }
}
var exitCode = await main();
process.stdout.write("", () => process.exit(exitCode));
