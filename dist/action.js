import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  claimOutputDir
} from "./chunk-5SGKCEXK.js";
import {
  downloadTimings,
  exitCodeOf,
  publishRefusal,
  publishResults,
  withTemporaryFolder
} from "./chunk-7F5YAVYS.js";
import "./chunk-IULFQOJ7.js";
import "./chunk-CVDMFRQB.js";
import {
  runSuite
} from "./chunk-3QO5Z3HX.js";
import "./chunk-D3XODDFW.js";
import "./chunk-64CENWT2.js";
import "./chunk-GXJOEHIJ.js";
import "./chunk-WWZE7T7U.js";
import "./chunk-JE2FHTW3.js";
import "./chunk-2GHQL6WC.js";
import "./chunk-FZBGGPE4.js";
import "./chunk-4C4AC2TJ.js";
import "./chunk-5XD6H6BD.js";
import "./chunk-DLFFSVB4.js";
import "./chunk-NIPAXHVR.js";
import "./chunk-RWTIT7Q7.js";
import "./chunk-QLYYFJIE.js";
import "./chunk-YZPEGIA5.js";
import "./chunk-4CEIKA6L.js";
import "./chunk-2ETY7NSX.js";
import "./chunk-QGRBQRZV.js";
import "./chunk-HKCP5ZEZ.js";
import "./chunk-4CJBMAQ7.js";
import "./chunk-2GKHRNM6.js";
import "./chunk-EQSLTCGK.js";
import "./chunk-Q642ZBHQ.js";
import "./chunk-GPF4UQVK.js";
import "./chunk-FSHKK7V7.js";
import "./chunk-PLPMNIZC.js";
import "./chunk-UOC7ET6F.js";
import "./chunk-PFWV464O.js";
import "./chunk-2VRDPUOZ.js";
import "./chunk-LMUXCZ7W.js";
import "./chunk-LV4CWAE3.js";
import {
  Masker
} from "./chunk-B2AXSZRR.js";
import {
  consoleReporter
} from "./chunk-T2BDC2HM.js";
import "./chunk-NJBBUX2P.js";
import {
  mapValues
} from "./chunk-UMPAMI3D.js";
import {
  delayed,
  interruptHooks
} from "./chunk-UCLVVVVR.js";
import {
  isDebug,
  setSecret
} from "./chunk-UHJETC45.js";
import "./chunk-TOFXCF4Y.js";
import {
  refusingExit
} from "./chunk-O62W7GIA.js";
import "./chunk-GTIMNIRH.js";
import "./chunk-EE4GQNWW.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-SKB2NHAE.js";
import "./chunk-SGVTMUFB.js";
import "./chunk-K4G25NB3.js";
import "./chunk-34LGUGDF.js";
import "./chunk-INZ2SRZ2.js";
import "./chunk-B4BQ3SIB.js";
import "./chunk-IRDMQJKD.js";
import "./chunk-UWDMNBYX.js";
import "./chunk-BFQQMZHS.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import {
  nearest
} from "./chunk-UVBAGCAO.js";
import {
  parseOptions,
  parseVariables
} from "./chunk-IOUAYKXM.js";
import "./chunk-RORDV4VF.js";
import "./chunk-6GEHXMHI.js";
import "./chunk-FW5JHOHE.js";
import {
  flag,
  numeric
} from "./chunk-LOOQ3EDN.js";
import {
  _enum,
  int,
  object,
  string
} from "./chunk-6CBYL5QN.js";
import {
  parseNamed
} from "./chunk-6OOJUEQN.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-7E2BZN4J.js";
import "./chunk-P23ZAHRJ.js";
import {
  hyphenated
} from "./chunk-RCERDZPE.js";
import {
  InputError,
  gather
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-DL27FTZL.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";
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
var label = (key) => `input ${hyphenated(key)}`;
var INPUT_NAMES = Object.keys({ ...RUN_INPUTS, ...settingsSchema.shape }).map(hyphenated);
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
      const text = given.get(hyphenated(key));
      return text ? [[key, read(text)]] : [];
    })
  );
}
function parseSettings(given) {
  const readers = mapValues(settingsSchema.shape, () => asTyped);
  return parseNamed(settingsSchema, readGiven(given, readers), label);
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
  const { signal, onLoaded } = interruptHooks();
  const giveUpUploads = delayed(signal, LIMITS.cancelledUploadSeconds);
  const options = { ...given, outputDir: claimOutputDir(given) };
  const reporters = [consoleReporter({ write: (text) => process.stdout.write(text), verbose })];
  const results = await withTimings(
    options,
    signal,
    (timings) => runSuite({ ...options, timings }, { reporters, signal, onLoaded })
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
    if (settings.command === "plan") return await (await import("./plan-DCGMBERS.js")).planStep(inputs.options, settings);
    if (settings.command === "merge") return await (await import("./merge-D5JY7ORS.js")).mergeStep(inputs.options, settings);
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
var exitCode = await refusingExit(main);
process.stdout.write("", () => process.exit(exitCode));
