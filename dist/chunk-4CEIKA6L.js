import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  isCommentKey,
  mapAt,
  mapTree,
  mapsAt,
  mergeMaps,
  omit,
  pick,
  placeAt,
  textAt
} from "./chunk-2ETY7NSX.js";
import {
  probeText
} from "./chunk-HKCP5ZEZ.js";
import {
  addedOptions,
  callPlugin,
  readShape,
  showValue
} from "./chunk-2GKHRNM6.js";
import {
  DETECTED,
  SIGNAL_NAMES,
  isWindowsCrash,
  quote,
  readCodeRule,
  readText,
  signalName,
  signalNumber,
  textFile
} from "./chunk-Q642ZBHQ.js";
import {
  mapValues
} from "./chunk-UMPAMI3D.js";
import {
  plainName
} from "./chunk-SKB2NHAE.js";
import {
  refuseSpecialFile
} from "./chunk-SGVTMUFB.js";
import {
  JobTimeout,
  checkCompareFiles,
  fileComparisonSchema,
  judgeAgainstBaseline,
  judgeWritten,
  notWritten,
  offload,
  sideOf,
  staleWarnings
} from "./chunk-B4BQ3SIB.js";
import {
  capturingPatternSchema,
  compareOptionsSchema,
  compiledBy,
  patternSchema,
  tolerance,
  transformSchema,
  typeSchema
} from "./chunk-IRDMQJKD.js";
import {
  compileCapturing,
  searchTree
} from "./chunk-BFQQMZHS.js";
import {
  parseNumber
} from "./chunk-VB4EWLPP.js";
import {
  didYouMean,
  nearest,
  require_mod
} from "./chunk-UVBAGCAO.js";
import {
  STAND_IN,
  checkedText,
  flag,
  namedValues,
  nonEmptyText,
  numeric,
  oneOrMany,
  readNumber,
  text,
  textOrEmpty
} from "./chunk-LOOQ3EDN.js";
import {
  ZodArray,
  ZodNullable,
  ZodObject,
  ZodOptional,
  ZodPipe,
  _enum,
  _null,
  array,
  int,
  lazy,
  looseObject,
  number,
  object,
  preprocess,
  record,
  strictObject,
  string,
  union,
  unknown
} from "./chunk-6CBYL5QN.js";
import {
  explainIssue
} from "./chunk-6OOJUEQN.js";
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import {
  Table
} from "./chunk-7E2BZN4J.js";
import {
  clip,
  formatBytes,
  formatCount,
  formatSeconds,
  indent
} from "./chunk-RCERDZPE.js";
import {
  InputError,
  codeOf,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS,
  MIB
} from "./chunk-4ZFFIFDB.js";
import {
  __toESM
} from "./chunk-E6AZRTMP.js";

// src/process/environment.ts
var RUNNER_SERVICES = /^ACTIONS_\w*(TOKEN|URL)$/i;
var COMMAND_FILES = /^GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$/i;
var ACTION_DATA = /^(INPUT|STATE)_/i;
function inheritedEnvironment(env = process.env) {
  const onRunner = Boolean(env.GITHUB_ACTIONS) || env.INPUT_CASES !== void 0;
  const withheld = [RUNNER_SERVICES, COMMAND_FILES, ...onRunner ? [ACTION_DATA] : []];
  return Object.fromEntries(entriesOf(env).filter(([name]) => !withheld.some((pattern2) => pattern2.test(name))));
}
function mergeEnvironments(...layers) {
  return mergeEnvironmentsOn(process.platform, layers);
}
function mergeEnvironmentsOn(platform, layers) {
  const entries = layers.flatMap((layer2) => entriesOf(layer2 ?? {}));
  if (platform !== "win32") return Object.fromEntries(entries);
  return Object.fromEntries(new Map(entries.map((entry) => [entry[0].toUpperCase(), entry])).values());
}
function variableOf(env, name, platform) {
  if (platform !== "win32") return env[name];
  return Object.entries(env).findLast(([key]) => key.toUpperCase() === name)?.[1];
}
function entriesOf(layer2) {
  return Object.entries(layer2).filter((entry) => entry[1] !== void 0);
}

// src/process/words.ts
var PYTHON_SPACE = /[\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
var POSIX_PIECE = /([ \t\r\n]+)|([^ \t\r\n'"\\]+)|\\(.)|'([^']*)'|"([^"\\]*(?:\\.[^"\\]*)*)"|./gs;
var WINDOWS_WORD = /"[^"]*"|'[^']*'|[^ \t\r\n'"][^ \t\r\n]*|['"]/g;
function splitCommand(text2, platform = process.platform) {
  const trimmed = strip(text2, PYTHON_SPACE);
  const words = (platform === "win32" ? windowsWords(trimmed) : posixWords(trimmed)) ?? trimmed.split(PYTHON_SPACE).filter(Boolean);
  return platform === "win32" ? words.map((word) => strip(word, /"/)) : words;
}
function posixWords(text2) {
  const words = [];
  let word;
  for (const [, space, plain, escaped, single, double] of text2.matchAll(POSIX_PIECE)) {
    if (space !== void 0) {
      if (word !== void 0) words.push(word);
      word = void 0;
      continue;
    }
    const piece = plain ?? escaped ?? single ?? double?.replace(/\\(["\\])/g, "$1");
    if (piece === void 0) return void 0;
    word = (word ?? "") + piece;
  }
  return word === void 0 ? words : [...words, word];
}
function windowsWords(text2) {
  const words = text2.match(WINDOWS_WORD) ?? [];
  return words.some((word) => word === '"' || word === "'") ? void 0 : words;
}
function strip(text2, character) {
  let start = 0;
  let end = text2.length;
  while (start < end && character.test(text2.charAt(start))) start++;
  while (end > start && character.test(text2.charAt(end - 1))) end--;
  return text2.slice(start, end);
}
function quoteWord(word, platform = process.platform) {
  if (platform !== "win32") return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : singleQuoted(word);
  if (/^(?:[\w./\\][\w.:=/\\-]*|--?\w[\w=-]*)$/.test(word)) return word;
  return `'${word.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
}
function quoteCommand(words, platform = process.platform) {
  const line = words.map((word) => quoteWord(word, platform)).join(" ");
  if (platform === "win32") return line.startsWith("'") ? `& ${line}` : line;
  return line.replace(/^\w+=\S*/, singleQuoted);
}
function singleQuoted(word) {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

// src/suite/variables.ts
var NAME = String.raw`[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)?`;
var PLACEHOLDER = new RegExp(String.raw`\{\{(${NAME})\}\}|\{(${NAME})\}`, "gu");
var PLUGIN_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;
var RUN_TIME_NAME = /^(workspace|case_dir|output_dir|setup_dir|collect_dir|cores|port|port\..+|env\..+)$/;
function standInsWith(captured, anyName = false) {
  return (name) => RUN_TIME_NAME.test(name) || captured.includes(name) || anyName && PLUGIN_NAME.test(name) ? STAND_IN : void 0;
}
function variablesOf(tree, given) {
  const written = mapAt(tree, "variables");
  return { given, written: new Map([...written.entries.keys()].map((name) => [name, textAt(written, name) ?? ""])) };
}
function escapeVariables(text2, variables2) {
  const isKnown = (name) => RUN_TIME_NAME.test(name) || variables2?.given.has(name) || variables2?.written.has(name);
  return text2.replace(
    new RegExp(String.raw`\{(${NAME})\}`, "gu"),
    (whole2, name) => isKnown(name) ? `{${whole2}}` : whole2
  );
}
var Scope = class _Scope {
  #variables;
  #supplied;
  #expanded = /* @__PURE__ */ new Map();
  #expanding = /* @__PURE__ */ new Set();
  constructor(variables2, supplied) {
    this.#variables = variables2;
    this.#supplied = supplied;
  }
  expand = (text2) => {
    if (!text2.includes("{")) return text2;
    let added2 = 0;
    return text2.replace(PLACEHOLDER, (whole2, escaped, name) => {
      if (escaped !== void 0) return this.#isKnown(escaped) ? `{${escaped}}` : whole2;
      const value2 = this.lookUp(name) ?? whole2;
      added2 += value2.length;
      if (added2 > LIMITS.expandedCharacters) {
        throw new Error(
          `variables expand to more than ${formatCount(LIMITS.expandedCharacters)} characters. Put such data in a file`
        );
      }
      return value2;
    });
  };
  /**
   * Splits a command into words. A user's variable may hold several, as in cli-test-framework, but a
   * supplied value stays inside its word, whatever spaces, quotes or backslashes it has.
   */
  words(command) {
    const values = [];
    const shielded = new _Scope(this.#variables, (name) => {
      const value2 = this.#supplied(name);
      return value2 === void 0 ? void 0 : `\0${values.push(value2) - 1}\0`;
    });
    return splitCommand(shielded.expand(command)).map(
      (word) => word.replace(/\0(\d+)\0/g, (whole2, index) => values[Number(index)] ?? whole2)
    );
  }
  /** The names of the user's own variables. */
  names() {
    return [...this.#variables.written.keys(), ...this.#variables.given.keys()];
  }
  lookUp(name) {
    const { given, written } = this.#variables;
    const known = given.get(name) ?? this.#expanded.get(name);
    if (known !== void 0) return known;
    const template = written.get(name);
    if (template === void 0 || this.#expanding.has(name)) return this.#supplied(name);
    this.#expanding.add(name);
    try {
      const value2 = this.expand(template);
      this.#expanded.set(name, value2);
      return value2;
    } finally {
      this.#expanding.delete(name);
    }
  }
  #isKnown(name) {
    return RUN_TIME_NAME.test(name) || this.lookUp(name) !== void 0;
  }
};

// src/suite/layers.ts
var GROUPS = ["execution", "scheduling"];
var RIVALS = {
  command: ["run", "steps"],
  run: ["command", "args", "steps"],
  steps: [
    "command",
    "args",
    "run",
    "stdin",
    "stdin_file",
    "capture",
    "background",
    "id",
    "wait_for",
    "write",
    "signal",
    "stop",
    "wait"
  ],
  stdin: ["stdin_file"],
  stdin_file: ["stdin"]
};
function flattenCase(tree, problems) {
  if (!GROUPS.some((name) => tree.entries.has(name))) return tree;
  const entries = new Map(omit(tree, GROUPS).entries);
  for (const name of GROUPS) {
    const group = tree.entries.get(name);
    if (group && group.kind !== "map")
      problems.push({ ...group.place, message: `\`${name}\` must be a map of keys and values` });
    for (const [key, value2] of group?.kind === "map" ? group.entries : []) {
      if (entries.has(key))
        problems.push({ ...value2.place, message: `\`${key}\` is set both inside and outside \`${name}\`. Remove one` });
      entries.set(key, value2);
    }
  }
  return mapTree(entries, tree.place);
}
function layer(base, overlay) {
  if (base.entries.size === 0) return overlay;
  const dropped = Object.entries(RIVALS).flatMap(([key, rivals]) => overlay.entries.has(key) ? rivals : []);
  return mergeMaps(omit(base, dropped), overlay);
}
function rivalKeys(tree) {
  for (const [key, rivals] of Object.entries(RIVALS)) {
    const rival = rivals.find((name) => tree.entries.has(name));
    const value2 = tree.entries.get(key);
    if (value2 && rival)
      return [{ ...value2.place, message: `\`${key}\` and \`${rival}\` cannot stand together. Remove one` }];
  }
  return [];
}

// src/check/encoding-schema.ts
var numbered = (prefix, numbers) => numbers.split(" ").map((number2) => prefix + number2);
var WINDOWS_PAGES = "874 932 936 949 950 1250 1251 1252 1253 1254 1255 1256 1257 1258";
var DOS_PAGES = "437 720 737 775 850 852 855 856 857 858 860 861 862 863 864 865 866 869 1125";
var ENCODINGS = [
  ..."utf-8 utf-16 utf-16le utf-16be utf-32 utf-32le utf-32be ascii us-ascii macintosh mac-cyrillic".split(" "),
  ..."koi8-r koi8-u tis-620 gbk gb2312 gb18030 big5 big5-hkscs shift_jis sjis euc-jp euc-kr".split(" "),
  ...numbered("cp", `${WINDOWS_PAGES} ${DOS_PAGES}`),
  ...numbered("windows-", WINDOWS_PAGES),
  ...numbered("iso-8859-", "1 2 3 4 5 6 7 8 9 10 11 13 14 15 16"),
  ...numbered("latin-", "1 2 3 4 5 6 7 8 9 10")
];
var encodingSchema = checkedText(
  (name) => ENCODINGS.some((known) => plainName(known) === plainName(name)) ? void 0 : `must name an encoding such as utf-8, utf-16, cp1252 or gbk, but is "${clip(name, 60)}"${didYouMean(name, ENCODINGS)}`
);

// src/check/text/schema.ts
var EMPTY = "must not be empty";
var NO_RETURN = "can never be found, as line ends are read as \\n. To check them, use `compare_files` with `strict_line_ends`";
var CR = 13;
var some = (item) => oneOrMany(item).refine((items) => items.length > 0, EMPTY);
function needsReturn(node) {
  if (node.kind === "set")
    return !node.negated && node.categories.length === 0 && node.ranges.flat().every((code) => code === CR);
  if ("items" in node) return node.items.some(needsReturn);
  if (node.kind === "repeat") return node.min > 0 && needsReturn(node.body);
  return node.kind === "group" && needsReturn(node.body);
}
function patternFault(source) {
  return source === "" ? EMPTY : needsReturn(searchTree(source)) ? NO_RETURN : void 0;
}
var pattern = patternSchema.refine((source) => source !== "", EMPTY);
var scanned = compiledBy(compileCapturing, patternFault);
var literal = checkedText((wanted) => wanted.includes("\r") ? NO_RETURN : void 0, nonEmptyText);
var AMOUNT = 'must be a whole number, or a comparison in quotes such as ">=3"';
var amount = checkedText(
  (written) => readCodeRule(written) && !written.includes("-") ? void 0 : `${AMOUNT}, but is "${clip(written, 60)}"`,
  string(AMOUNT)
);
var bound = checkedText(
  (written) => Number.isNaN(parseNumber(written) ?? Number.NaN) ? `must be a number, but is "${clip(written, 60)}"` : void 0
).optional();
function whole(complain) {
  return (value2, context) => {
    const message2 = context.issues.length > 0 ? void 0 : complain(value2);
    if (message2 !== void 0) context.addIssue({ code: "custom", message: message2 });
  };
}
var count = strictObject({
  pattern: scanned.describe("The pattern to count."),
  is: amount.describe('A number, or a comparison such as ">=3".')
});
var value = strictObject({
  pattern: scanned.describe("The number is the first group, or else the whole, of its last match."),
  equals: bound.describe("What the number must be, within `rtol` and `atol`."),
  min: bound.describe("The least that it may be."),
  max: bound.describe("The most that it may be."),
  rtol: tolerance.optional().describe("Relative tolerance for `equals`."),
  atol: tolerance.optional().describe("Absolute tolerance for `equals`.")
}).superRefine(
  whole(({ equals, min, max, rtol, atol }) => {
    if ((equals ?? min ?? max) === void 0) return "checks nothing: add `equals`, `min` or `max`";
    if (equals === void 0 && (rtol ?? atol) !== void 0) return "needs `equals` for its `rtol` or `atol`";
    const isCrossed = (parseNumber(min ?? "") ?? -Infinity) > (parseNumber(max ?? "") ?? Infinity);
    return isCrossed ? "has a `min` above its `max`" : void 0;
  })
);
var checks = strictObject({
  equals: text.describe("The whole text, with or without one final newline."),
  contains: some(literal).describe("Texts that must each appear."),
  not_contains: some(literal).describe("Texts that must not appear."),
  matches: some(pattern).describe("Patterns that must each be found. ^ and $ hold at every line only after (?m)."),
  not_matches: some(compiledBy(searchTree, patternFault)).describe(
    "Patterns that must not be found. ^ and $ hold at every line."
  ),
  in_order: some(scanned).describe("Patterns that must be found one after another."),
  last_line: some(pattern).describe("Patterns that must be found in the last line that is not blank."),
  line_count: amount.describe('The number of lines, or a comparison such as ">=3".'),
  count: some(count).describe('How often a pattern matches: a number, or a comparison such as ">=3".'),
  value: some(value).describe("A number in the text, and its bounds."),
  baseline: nonEmptyText.describe("A golden file, relative to the workspace.")
}).partial();
var shape = {
  ...checks.shape,
  transform: oneOrMany(transformSchema).optional().describe("Changes to make to the lines first."),
  rtol: tolerance.optional().describe("Relative tolerance for the numbers in `baseline`."),
  atol: tolerance.optional().describe("Absolute tolerance for the numbers in `baseline`.")
};
var CHECK_KEYS = checks.keyof().options;
var readsText = (given) => CHECK_KEYS.some((key) => given[key] !== void 0);
function faultOf(given) {
  if (!readsText(given)) return `checks no text: add one of ${CHECK_KEYS.join(", ")}`;
  const isIdle = given.baseline === void 0 && (given.rtol ?? given.atol) !== void 0;
  return isIdle ? "needs `baseline` for its `rtol` or `atol`. For one number, put them inside `value`" : void 0;
}
var textChecksSchema = strictObject(shape).superRefine(whole(faultOf));
var fileChecksSchema = strictObject({
  path: nonEmptyText.describe("The file that the command wrote, relative to the workspace."),
  exists: flag.optional().describe("True by default."),
  encoding: encodingSchema.optional().describe("The encoding of the file, where it cannot be detected."),
  ...shape
}).superRefine(
  whole(({ path: _, exists, ...rest }) => {
    if (Object.keys(rest).length === 0) return void 0;
    return exists === false ? "cannot check the text of a file with `exists: false`" : faultOf(rest);
  })
);

// src/check/schema.ts
var CODE_RULE = 'must be a whole number, or a comparison in quotes such as "!=0"';
var codeRule = checkedText(
  (written) => readCodeRule(written) ? void 0 : `${CODE_RULE}, but is "${clip(written, 60)}"`,
  string(CODE_RULE)
);
var signal = checkedText((written) => {
  const name = signalName(written);
  if (SIGNAL_NAMES.includes(name)) return void 0;
  const hint = /\d$/.test(name) ? "" : `. Did you mean ${nearest(name, SIGNAL_NAMES).join("")}?`;
  return `must name a signal, such as SIGSEGV, but is "${clip(written, 60)}"${hint}`;
});
var expectedSchema = strictObject({
  return_code: oneOrMany(codeRule).optional().describe(
    'The exit code: a number, a comparison such as "!=0", or a list of which one must fit; -N is death by signal N.'
  ),
  signal: signal.optional().describe("The signal that must end the command, such as SIGSEGV or SEGV."),
  output_contains: oneOrMany(text).optional().describe("Text, or a list of texts, that must each appear in stdout followed by stderr."),
  output_matches: oneOrMany(patternSchema).nullish().describe("A pattern in Python's syntax, or a list of them, that must each be found in stdout followed by stderr."),
  stdout: textChecksSchema.optional().describe("Checks on standard output."),
  stderr: textChecksSchema.optional().describe("Checks on standard error."),
  output: textChecksSchema.optional().describe("Checks on stdout followed by stderr."),
  files: oneOrMany(fileChecksSchema).optional().describe("Checks on the text of files, or on whether they exist."),
  max_duration: numeric(number().positive()).optional().describe("The most seconds that the command may take."),
  compare_files: oneOrMany(fileComparisonSchema).optional().describe("Files or folders to compare with their baselines.")
});

// src/process/script.ts
import { writeFileSync } from "node:fs";
import { win32 } from "node:path";

// src/process/lookup.ts
import { accessSync, constants, statSync } from "node:fs";
import { extname, resolve } from "node:path";
var DEFAULT_POSIX_PATH = "/usr/bin:/bin";
var DEFAULT_PATHEXT = ".COM;.EXE;.BAT;.CMD";
function isBareName(program, platform) {
  return !(platform === "win32" ? /[\\/:]/ : /\//).test(program);
}
function placesOf(program, { cwd, env, platform }) {
  if (!isBareName(program, platform)) return [resolve(cwd, program)];
  const path = variableOf(env, "PATH", platform);
  const folders = platform === "win32" ? (path ?? "").replaceAll('"', "").split(";").filter(Boolean) : (path ?? DEFAULT_POSIX_PATH).split(":");
  return folders.map((folder) => resolve(cwd, folder, program));
}
function firstProgram(places, { env, platform }) {
  if (platform !== "win32") return places.find(isExecutable);
  const extensions = (variableOf(env, "PATHEXT", platform) || DEFAULT_PATHEXT).toLowerCase().split(";").filter(Boolean);
  const spellings = (place) => extensions.includes(extname(place).toLowerCase()) ? [place] : extensions.map((extension) => place + extension);
  return places.flatMap(spellings).find((file) => statOf(file)?.isFile());
}
function findProgram(program, search) {
  return firstProgram(placesOf(program, search), search);
}
function whyNoProgram(places, platform, searched) {
  const found = places.find((place) => statOf(place));
  if (found === void 0) return `no such program ${searched}. Check the spelling, or install or build it first`;
  if (statOf(found)?.isDirectory()) return `${found} is a folder. Name the program inside it`;
  if (platform === "win32") return `the extension of ${found} is not in PATHEXT. Put its interpreter before it`;
  return `${found} has no run bit. Set it with "chmod +x", and in Git with "git update-index --chmod=+x"`;
}
function statOf(path) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function isExecutable(file) {
  if (!statOf(file)?.isFile()) return false;
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

// src/process/start-error.ts
var StartError = class extends Error {
  name = "StartError";
  constructor(program, reason) {
    super(`Cannot start ${JSON.stringify(program)}: ${reason}`);
  }
};

// src/process/script.ts
var POWERSHELL_OPTIONS = "-NoLogo -NoProfile -NonInteractive -ExecutionPolicy Bypass -File {0}";
var SHELLS = /* @__PURE__ */ new Map([
  ["bash", "bash --noprofile --norc -eo pipefail {0}"],
  ["sh", "sh -e {0}"],
  ["pwsh", `pwsh ${POWERSHELL_OPTIONS}`],
  ["powershell", `powershell ${POWERSHELL_OPTIONS}`],
  ["cmd", "cmd /D /E:ON /V:OFF /C CALL {0}"],
  ["python", "python {0}"],
  ["node", "node {0}"]
]);
function shellProblem(shell) {
  if (SHELLS.has(shell) || shell.includes("{0}")) return void 0;
  return `must be one of ${[...SHELLS.keys()].join(", ")}, or a command with {0} for the script, such as "perl {0}"`;
}
function scriptCommand(request) {
  const { script, pathWithoutExtension, env, platform = process.platform } = request;
  const search = { cwd: process.cwd(), env, platform };
  const shell = request.shell ?? defaultShell(search);
  const problem = shellProblem(shell);
  if (problem !== void 0) throw new StartError(shell, `the shell ${problem}`);
  const [name = "", ...args] = splitCommand(SHELLS.get(shell) ?? shell, platform);
  const { extension, text: text2 } = scriptFile(name, script);
  const file = pathWithoutExtension + extension;
  try {
    writeFileSync(file, text2, { mode: 493 });
  } catch (error) {
    throw new StartError(name, `its script could not be saved (${messageOf(error)})`);
  }
  const fill = (word) => word.replaceAll("{0}", () => file);
  const program = shell === "python" || shell === "node" ? interpreter(shell, search) : fill(name);
  return { program, args: args.map(fill) };
}
function defaultShell(search) {
  if (search.platform === "win32") return findProgram("pwsh", search) ? "pwsh" : "powershell";
  return findProgram("bash", search) ? "bash" : "sh";
}
function interpreter(name, search) {
  if (findProgram(name, search)) return name;
  return name === "python" ? "python3" : process.execPath;
}
function scriptFile(program, script) {
  switch (win32.basename(program.toLowerCase(), ".exe")) {
    case "bash":
    case "sh":
      return { extension: ".sh", text: script };
    case "pwsh":
    case "powershell":
      return {
        extension: ".ps1",
        text: `\uFEFF$ErrorActionPreference = 'Stop'
${script}
if (Test-Path variable:LASTEXITCODE) { exit $LASTEXITCODE }
`
      };
    case "cmd":
      return { extension: ".cmd", text: `@echo off
${script}
`.replace(/\r?\n/g, "\r\n") };
    case "python":
    case "python3":
      return { extension: ".py", text: script };
    case "node":
      return { extension: /^(import|export)[\s{*'"]/m.test(script) ? ".mjs" : ".cjs", text: script };
    default:
      return { extension: "", text: script };
  }
}

// src/suite/step-schema.ts
var environmentSchema = namedValues(/^[^=\0]+$/, "cannot be the name of an environment variable", textOrEmpty);
var timeout = preprocess(
  (value2) => typeof value2 === "string" && /^(null|~)$/i.test(value2) ? null : readNumber(value2),
  number({
    error: (issue) => issue.code === "invalid_type" ? "must be a number of seconds, or null for no limit" : void 0
  }).positive().nullable()
);
var id = checkedText(
  (name) => /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,39}$/u.test(name) ? void 0 : "must be up to 40 letters, digits, dots, - and _"
);
var to = id.describe("The `id` of the background process.");
var waitForSchema = strictObject({
  port: numeric(int().min(1).max(65535)).describe("A TCP port on this machine that must accept a connection."),
  http: checkedText(
    (url) => /^https?:\/\//.test(url) && URL.canParse(url) ? void 0 : "must be a URL that starts with http:// or https://"
  ).describe("A URL that must answer."),
  status: oneOrMany(numeric(int().min(100).max(599))).describe(
    "For `http`: the status to wait for. By default any below 404."
  ),
  file: nonEmptyText.describe("A file that must exist, or in which to look for `output`."),
  output: capturingPatternSchema.describe("A pattern to wait for, in the output of the process or in `file`."),
  of: id.describe("The background process. By default that of this step, else the last one started."),
  count: numeric(int().min(1)).describe("How often `output` must have been seen."),
  timeout: timeout.describe("Seconds: 60 by default."),
  error_if: oneOrMany(patternSchema).describe("Patterns that end the wait as a failure.")
}).partial();
var stepSchema = strictObject({
  command: nonEmptyText.describe("The program, and perhaps arguments, split by shell quoting rules. No shell runs."),
  args: array(text).describe("Further arguments, passed exactly as typed."),
  run: nonEmptyText.describe("A shell script, instead of `command`. Variables arrive in its environment."),
  shell: checkedText(shellProblem).describe(
    "The shell for `run`: bash, sh, pwsh, powershell, cmd, python, node, or a command with {0}."
  ),
  env: environmentSchema.describe("Environment variables."),
  cwd: nonEmptyText.describe("The folder to run in, relative to the workspace."),
  stdin: text.describe("Text for standard input, which is otherwise empty."),
  stdin_file: nonEmptyText.describe("A file for standard input, relative to the workspace."),
  encoding: encodingSchema.describe("The encoding of the command's input and output. UTF-8 by default."),
  timeout: timeout.describe("Seconds: 3600 by default, null for no limit. Beside `steps` it bounds the whole case."),
  expected: expectedSchema.describe("The checks. With none, the exit code must be 0."),
  capture: namedValues(
    /^[\p{L}\p{N}_]+$/u,
    "cannot be the name of a variable: use letters, digits and _",
    capturingPatternSchema
  ).describe("Variables for later steps, each the first group of a pattern in the output."),
  retry_count: numeric(int().min(0)).describe(
    "Further tries after a failure. A pass after a failure is reported as flaky."
  ),
  background: flag.describe("Start the command and go on. It is stopped when the case ends."),
  id: id.describe("The name of the background process."),
  wait_for: waitForSchema.describe("A condition to wait for: alone, or as the readiness of a background step."),
  write: strictObject({ to, text: text.describe("What to send.") }).describe("Sends text to the standard input of a background process."),
  signal: strictObject({ to, name: expectedSchema.shape.signal.unwrap().describe("The signal, such as SIGHUP or HUP.") }).describe("Sends a signal to a background process."),
  stop: id.describe("Stops a background process."),
  wait: id.describe("Closes the standard input of a background process, and waits for it to end.")
}).partial();

// src/suite/steps.ts
var STEP_KEYS = Object.keys(stepSchema.shape);
var SHARED_KEYS = ["env", "cwd", "shell", "encoding"];
var COMMAND_KEYS = [
  ...SHARED_KEYS,
  "args",
  "stdin",
  "stdin_file",
  "timeout",
  "expected",
  "capture",
  "retry_count",
  "background"
];
var ACTIONS = {
  command: COMMAND_KEYS,
  run: COMMAND_KEYS,
  write: ["timeout"],
  signal: [],
  stop: ["expected", "capture"],
  wait: ["timeout", "expected", "capture"],
  wait_for: ["timeout", "expected", "capture"]
};
function stepsOf(tree, phase) {
  if (phase === "steps" && !tree.entries.has("steps")) return [omit(pick(tree, STEP_KEYS), ["retry_count"])];
  return mapsAt(tree, phase).map((step) => mergeMaps(pick(tree, SHARED_KEYS), step));
}
function allSteps(tree) {
  return [...stepsOf(tree, "before"), ...stepsOf(tree, "steps"), ...stepsOf(tree, "after")];
}
function capturedNames(steps2) {
  return steps2.flatMap((step) => [...mapAt(step, "capture").entries.keys()]);
}
function backgroundIds(steps2) {
  return steps2.flatMap((step) => textAt(step, "id") ?? []);
}
function misplacedKeys(step) {
  const [action, companions = []] = Object.entries(ACTIONS).find(([key]) => step.entries.has(key)) ?? [];
  if (action === void 0) return [{ ...step.place, message: "there is nothing to run here. Add `command` or `run`" }];
  const rivals = rivalKeys(step);
  if (rivals.length > 0) return rivals;
  const starts = companions === COMMAND_KEYS;
  const inBackground = starts && flag.safeParse(textAt(step, "background")).data !== false && step.entries.has("background");
  const allowed = [action, ...SHARED_KEYS, ...companions, ...inBackground ? ["id", "wait_for"] : []].filter(
    (key) => !(inBackground && key === "retry_count")
  );
  return [...step.entries].filter(([key]) => STEP_KEYS.includes(key) && !allowed.includes(key)).map(([key, { place }]) => {
    if (inBackground && key === "retry_count")
      return { ...place, message: "a background step cannot be retried. Put `retry_count` on the case" };
    const cure = starts && (key === "id" || key === "wait_for") ? "needs `background: true` beside it" : `cannot stand beside \`${action}\`. Give each a step of its own`;
    return { ...place, message: `\`${key}\` ${cure}` };
  });
}
function waitProblems(step) {
  const wait = step.entries.get("wait_for");
  if (wait?.kind !== "map") return [];
  const has = (key) => wait.entries.has(key);
  const conditions = [has("port"), has("http"), has("file") || has("output")].filter(Boolean).length;
  const faults = [
    conditions !== 1 && "`wait_for` takes just one of `port`, `http`, `file` and `output`, though `output` may be looked for in a `file`",
    has("count") && !has("output") && "`count` needs `output`, the pattern to count",
    has("status") && !has("http") && "`status` needs `http`"
  ];
  return faults.flatMap((message2) => message2 ? { ...wait.place, message: message2 } : []);
}
var REFERENCES = [["stop"], ["wait"], ["write", "to"], ["signal", "to"], ["wait_for", "of"]];
function unknownIds(step, known) {
  return REFERENCES.flatMap((path) => {
    const [key, inner] = path;
    const id2 = inner === void 0 ? textAt(step, key) : textAt(mapAt(step, key), inner);
    if (id2 === void 0 || known.includes(id2) || [id2, ...known].some((name) => name.includes("{"))) return [];
    return { ...placeAt(step, path), message: `no earlier background step has the id "${id2}"${didYouMean(id2, known)}` };
  });
}
function stepProblems(steps2, sharedIds = []) {
  const known = [...sharedIds];
  return steps2.flatMap((step) => {
    known.push(...backgroundIds([step]));
    return [...misplacedKeys(step), ...waitProblems(step), ...unknownIds(step, known)];
  });
}

// src/io/glob.ts
import { existsSync, statSync as statSync2 } from "node:fs";
import { isAbsolute, normalize, resolve as resolve2 } from "node:path";
function expandBraces(pattern2) {
  const [, before, choices, after] = /^(.*)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(pattern2) ?? [];
  return choices === void 0 ? [pattern2] : choices.split(",").flatMap((choice) => expandBraces(`${before}${choice}${after}`));
}
function escapeGlob(path) {
  return (process.platform === "win32" ? path : path.replaceAll("\\", "\\\\")).replace(/[[?*]/g, "[$&]");
}
function anchor(pattern2, base) {
  if (existsSync(resolve2(base, pattern2))) return escapeGlob(resolve2(base, pattern2));
  return isAbsolute(pattern2) ? normalize(pattern2) : resolve2(escapeGlob(base), pattern2);
}
async function findFiles(pattern2, base, followLinks = true) {
  const literal2 = resolve2(base, pattern2);
  if (existsSync(literal2) && statSync2(literal2).isFile()) return [literal2];
  const { create } = await import("./glob-ZWVULWKH.js");
  const patterns = expandBraces(pattern2).map((choice) => anchor(choice, base));
  const globber = await create(patterns.join("\n"), { matchDirectories: false, followSymbolicLinks: followLinks });
  return (await globber.glob()).sort();
}
function isUnaskedDotfile(name, pattern2) {
  const dotted = /(^|[\\/])\.[^./\\]/;
  return dotted.test(name) && !dotted.test(pattern2);
}

// src/suite/validate.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);

// src/suite/hints.ts
var HOMES = {
  expected: "return_code output_contains output_matches stdout stderr files max_duration compare_files",
  resources: "cpu_cores min_memory_mb estimated_time priority locks exclusive",
  stdout: "equals contains not_contains matches not_matches in_order last_line line_count",
  setup: "environment_variables plugins",
  test_cases: "name command steps"
};
var textCheck = (key) => `Say how to check it, as in ${key}: { equals: ... } or { contains: ... }`;
var SHAPES = {
  command: "Write it as one line, or put the arguments in `args`",
  args: "Write it as [-n, 1], or move the words into `command`",
  expected: "Indent the checks under it",
  stdout: textCheck("stdout"),
  stderr: textCheck("stderr"),
  output: textCheck("output")
};
function homeOf(key, known) {
  return Object.entries(HOMES).find(([home, keys]) => known.includes(home) && keys.split(" ").includes(key))?.[0];
}
function shapeHint(key) {
  return typeof key === "string" && Object.hasOwn(SHAPES, key) ? `. ${SHAPES[key]}` : "";
}

// src/suite/validate.ts
var VERBATIM = /* @__PURE__ */ new Set(["run", "command", "variables", "plugins"]);
var NULLABLE = new Set(
  `args data_filter description end_column end_line env environment_variables estimated_time extends key_field min_memory_mb
   output_matches priority resources setup table_regex tables tags type variables xfail_reason`.split(/\s+/)
);
var FREE_MAPS = /* @__PURE__ */ new Set(["capture", "env", "environment_variables", "variables"]);
var LISTED_KEYS = 14;
var asTyped = (text2) => text2;
function isPluginKey(key, reading) {
  return key === "options" || reading === "checks" && !Object.hasOwn(expectedSchema.shape, key);
}
function readingUnder(key) {
  return key === "expected" ? "checks" : FREE_MAPS.has(key) ? "free" : "ours";
}
function toData(tree, expand, reading = "ours") {
  const inner = reading === "data" ? reading : "ours";
  if (tree.kind === "list") return tree.items.map((item) => toData(item, expand, inner));
  if (tree.kind === "scalar") {
    try {
      return tree.isNull && tree.text === "" ? null : expand(tree.text);
    } catch (error) {
      throw new InputError([{ ...tree.place, message: messageOf(error) }]);
    }
  }
  const entries = [];
  for (const [key, value2] of tree.entries) {
    if (reading === "free" || reading === "data") entries.push([key, toData(value2, expand, inner)]);
    else if (isCommentKey(key)) continue;
    else if (isPluginKey(key, reading)) entries.push([key, toData(value2, expand, "data")]);
    else if (NULLABLE.has(key) && value2.kind === "scalar" && value2.isNull) continue;
    else entries.push([key, toData(value2, VERBATIM.has(key) ? asTyped : expand, readingUnder(key))]);
  }
  return Object.fromEntries(entries);
}
function subjectOf(path) {
  const key = path.findLast((step) => typeof step === "string");
  return key === void 0 ? "this entry" : `\`${key}\``;
}
function describeIssue(issue) {
  if (issue.code !== "unrecognized_keys") return explainIssue(issue);
  return issue.inst instanceof ZodObject ? Object.keys(issue.inst.shape).join(" ") : "";
}
function suggest(key, known) {
  const home = homeOf(key, known);
  if (home !== void 0) return `it belongs under \`${home}\`. Indent it there`;
  const [near = ""] = nearest(key, known);
  const isFar = (0, import_fastest_levenshtein.distance)(key.toLowerCase(), near) > Math.max(key.length, near.length) / 2 && !near.includes(key);
  return `did you mean \`${near}\`?${isFar && known.length <= LISTED_KEYS ? ` The keys here are ${known.join(", ")}` : ""}`;
}
function problemsOf(issue, tree) {
  if (issue.code !== "unrecognized_keys") {
    const hint = issue.code === "invalid_type" ? shapeHint(issue.path.at(-1)) : "";
    return [{ ...placeAt(tree, issue.path), message: `${subjectOf(issue.path)} ${issue.message}${hint}` }];
  }
  const where = issue.path.length > 0 ? ` in ${subjectOf(issue.path)}` : "";
  return issue.keys.map((key) => ({
    ...placeAt(tree, [...issue.path, key]),
    message: `unknown key \`${key}\`${where}: ${suggest(key, issue.message.split(" "))}`
  }));
}
function resolveTree(schema, tree, expand = asTyped, reading = "ours") {
  const parsed = schema.safeParse(toData(tree, expand, reading), { error: describeIssue });
  if (!parsed.success) throw new InputError(parsed.error.issues.flatMap((issue) => problemsOf(issue, tree)));
  return { value: parsed.data, at: (...path) => placeAt(tree, path) };
}
function unknownKeys(schema, tree) {
  const issues = schema.safeParse(toData(tree, asTyped), { error: describeIssue }).error?.issues ?? [];
  return issues.filter(({ code }) => code === "unrecognized_keys").flatMap((issue) => problemsOf(issue, tree));
}

// src/suite/matrix.ts
var dimension = union([array(text).min(1), record(string(), record(string(), textOrEmpty).nullable())], {
  error: "must be a list of values, or a map from names to sets of variables"
});
var exclusions = array(record(string(), oneOrMany(text))).describe("Combinations to leave out.");
var matrixSchema = object({ exclude: exclusions.optional() }).catchall(dimension);
function exclusionProblems(exclude, dimensions, at) {
  return exclude.flatMap(
    (exclusion, index) => Object.entries(exclusion).flatMap(([key, values]) => {
      const place = at("exclude", index, key);
      const names = dimensions.get(key)?.map(({ name }) => name);
      if (!names)
        return { ...place, message: `the matrix has no dimension "${key}"${didYouMean(key, dimensions.keys())}` };
      return values.filter((value2) => !names.includes(value2)).map((value2) => ({ ...place, message: `\`${key}\` has no value "${value2}"${didYouMean(value2, names)}` }));
    })
  );
}
function withoutComments(tree, levels) {
  const kept = [...tree.entries].filter(
    ([key, value2]) => !(isCommentKey(key) && value2.kind === "scalar" && !value2.isNull)
  );
  return mapTree(
    kept.map(([key, value2]) => [key, value2.kind === "map" && levels > 1 ? withoutComments(value2, levels - 1) : value2]),
    tree.place
  );
}
function readDimensions(tree) {
  const dimensions = /* @__PURE__ */ new Map();
  const { value: value2, at } = resolveTree(matrixSchema, tree, void 0, "data");
  for (const [key, written] of tree.entries) {
    const sets = dimension.safeParse(key === "exclude" ? void 0 : value2[key]).data;
    if (!sets) continue;
    const names = Array.isArray(sets) ? sets : written.kind === "map" ? [...written.entries.keys()].filter((name) => name in sets) : [];
    dimensions.set(
      key,
      names.map((name) => ({ dimension: key, name, variables: (Array.isArray(sets) ? void 0 : sets[name]) ?? {} }))
    );
  }
  const exclude = value2.exclude ?? [];
  const problems = exclusionProblems(exclude, dimensions, at);
  if (problems.length > 0) throw new InputError(problems);
  return { dimensions, exclude };
}
function variantsOf(caseTree) {
  const tree = caseTree.entries.get("matrix");
  if (tree?.kind !== "map") return [{ variables: [] }];
  const refusal = (message2) => new InputError([{ ...tree.place, message: message2 }]);
  const { dimensions, exclude } = readDimensions(withoutComments(tree, 2));
  const size = [...dimensions.values()].reduce((product, { length }) => product * length, 1);
  if (size > LIMITS.matrixSize)
    throw refusal(
      `the matrix has more than ${formatCount(LIMITS.matrixSize)} combinations. Split the case, or drop values`
    );
  const isExcluded = (choices) => exclude.some(
    (exclusion) => choices.every(({ dimension: key, name }) => !Object.hasOwn(exclusion, key) || exclusion[key]?.includes(name))
  );
  const combinations = [...dimensions.values()].reduce(
    (partial, choices) => partial.flatMap((chosen) => choices.map((choice) => [...chosen, choice])),
    [[]]
  ).filter((choices) => choices.length > 0 && !isExcluded(choices));
  if (combinations.length === 0) throw refusal("the matrix leaves no combination to run. Add values, or exclude less");
  return combinations.map((choices) => ({
    name: choices.map(({ name }) => name).join("_"),
    variables: choices.flatMap(({ dimension: key, name, variables: variables2 }) => [
      [key, name],
      ...Object.entries(variables2)
    ])
  }));
}

// src/plugins/checks.ts
var writtenSchema = lazy(
  () => union([string(), _null(), array(writtenSchema), record(string(), writtenSchema)])
);
var message = string().transform((text2) => clip(text2, LIMITS.pluginMessageChars));
var remarksSchema = array(
  strictObject({
    kind: _enum(["failed", "error", "warning", "note"]),
    headline: string().min(1).pipe(message),
    evidence: array(message).optional(),
    path: array(union([string(), number()])).optional()
  })
);
async function readWhole({ logs }, stream) {
  const files = logs.map((log) => textFile(log[stream], log.encoding));
  const size = files.reduce((sum, { bytes }) => sum + bytes, 0);
  if (size > LIMITS.pluginReadBytes) {
    const limit = formatBytes(LIMITS.pluginReadBytes);
    throw new Error(
      `${stream} holds ${formatBytes(size)}, and ${stream}() reads ${limit}. Stream the files in \`logs\``
    );
  }
  let text2 = "";
  for await (const piece of readText(files)) text2 += piece;
  return text2;
}
function describeRun(subject, signal2) {
  const { exit, logs, workspace, outputDir } = subject;
  return {
    exit: { code: exit.code, signal: exit.signal },
    logs: logs.map(({ stdout, stderr }) => ({ stdout, stderr })),
    stdout: () => readWhole(subject, "stdout"),
    stderr: () => readWhole(subject, "stderr"),
    workspace,
    outputDir,
    signal: signal2
  };
}
function remarksFrom(answer, key, value2) {
  if (answer === true) return [];
  if (answer === false) return [{ kind: "failed", headline: `${key} does not hold for ${showValue(value2)}` }];
  if (typeof answer === "string" && answer.trim() !== "") {
    const [headline, ...evidence] = message.parse(answer.trim()).split(/\r?\n/);
    return [{ kind: "failed", headline: `${key}: ${headline}`, evidence }];
  }
  if (Array.isArray(answer) && answer.length > 0) return readShape(remarksSchema, answer, "its remarks");
  throw new Error(`it returned ${showValue(answer)}. Return true to pass, and false or a message to fail`);
}
function guardCheck(source, key, check) {
  return (value2, subject) => callPlugin(
    source,
    "in its check",
    async (signal2) => remarksFrom(await check(writtenSchema.parse(value2), describeRun(subject, signal2)), key, value2),
    subject.signal
  );
}

// src/plugins/schema.ts
var entrySchema = strictObject({
  module: nonEmptyText.describe("A JavaScript file, relative to this one, or a package in the workspace."),
  options: record(string(), writtenSchema).optional().describe("Handed to the plugin as typed."),
  timeout: numeric(number().positive().max(LIMITS.longestPluginSeconds)).optional().describe("Seconds for each call into the plugin. 60 by default.")
});
var pluginsSchema = oneOrMany(
  preprocess((entry) => typeof entry === "string" ? { module: entry } : entry, entrySchema).meta({ orText: true })
);
var added = unknown().refine((value2) => value2 !== null, "must not be empty. Write true if it needs no value").optional();
var addedKeys = (keys) => Object.fromEntries(keys.map((key) => [key, added]));
function extendSchema(schema, checks2, types) {
  const extendShape = (shape2) => ({
    ...mapValues(shape2, extend),
    ...shape2.return_code === expectedSchema.shape.return_code && addedKeys(checks2.filter((key) => !Object.hasOwn(shape2, key))),
    ...shape2.type === compareOptionsSchema.shape.type && {
      ...addedKeys(addedOptions(types)),
      type: typeSchema(types.names()).optional()
    }
  });
  function extend(node) {
    if (node instanceof ZodObject) return node.clone({ ...node.def, shape: extendShape(node.shape) });
    if (node instanceof ZodArray) return node.clone({ ...node.def, element: extend(node.element) });
    if (node instanceof ZodPipe) return node.clone({ ...node.def, in: extend(node.in), out: extend(node.out) });
    if (node instanceof ZodOptional) return node.clone({ ...node.def, innerType: extend(node.unwrap()) });
    if (node instanceof ZodNullable) return node.clone({ ...node.def, innerType: extend(node.unwrap()) });
    return node;
  }
  return extend(schema);
}

// src/suite/metrics-schema.ts
var metricSchema = strictObject({
  name: nonEmptyText.describe("The name in reports and in the history."),
  pattern: scanned.describe("The number is the first group, or else the whole, of its last match in the output."),
  unit: nonEmptyText.optional().describe("Shown after the number."),
  better: _enum(["lower", "higher"]).optional().describe("Which way is an improvement. `lower` by default.")
});
var metricsSchema = oneOrMany(metricSchema).superRefine((metrics, context) => {
  const names = /* @__PURE__ */ new Set();
  for (const [index, { name }] of metrics.entries()) {
    if (names.has(name))
      context.addIssue({
        code: "custom",
        path: [index, "name"],
        message: "is that of an earlier metric: choose another"
      });
    names.add(name);
  }
});

// src/suite/schema.ts
var variables = record(string(), textOrEmpty);
var tags = oneOrMany(nonEmptyText);
var steps = array(stepSchema);
var saysNo = (value2) => /^(null|~|0)$/i.test(value2) || flag.safeParse(value2).data === false;
var skip = text.refine(
  (value2) => !/^\{[\p{L}\p{N}_.]+\}$/u.test(value2),
  "is decided before the run, when this variable has no value. Set it in `variables`, or with --var"
).transform((value2) => saysNo(value2) ? void 0 : value2);
var resourcesSchema = strictObject({
  cpu_cores: numeric(int().min(1)).describe("Cores that the case keeps busy. 1 by default."),
  min_memory_mb: numeric(number().min(0)).describe("Megabytes to set aside for the case."),
  estimated_time: numeric(number().min(0)).describe("Seconds. Longer cases start first."),
  priority: numeric(number()).describe("Higher starts first. 0 by default."),
  locks: oneOrMany(nonEmptyText).describe("Names that no two running cases share."),
  exclusive: flag.describe("Nothing else runs beside the case.")
}).partial();
var caseSchema = strictObject({
  name: nonEmptyText.describe("The name in reports, and for `extends` and `-t`."),
  description: textOrEmpty.describe("What the case is for."),
  tags: tags.describe("Labels to select cases by."),
  ...stepSchema.shape,
  steps: steps.min(1).describe("Steps to run in order, up to the first failure."),
  before: steps.describe("Steps that prepare each attempt."),
  after: steps.describe("Steps that clean up after each attempt. They always run."),
  copy: oneOrMany(nonEmptyText).describe(
    "Files, folders or globs to copy into {output_dir} first, relative to the workspace."
  ),
  matrix: matrixSchema.describe("Lists of values for variables. The case runs once for every combination."),
  resources: resourcesSchema.describe("What the case needs, for the scheduler."),
  metrics: metricsSchema.describe("Numbers to take from the output, and to compare with the history."),
  expected_failure: flag.describe("The case is known to fail. If it passes, the run fails."),
  xfail_reason: text.describe("Why the case is expected to fail."),
  xfail_quiet: flag.describe("Leaves the output of an expected failure out of the reports."),
  extends: nonEmptyText.describe("The name of a case to inherit from: maps merge, lists replace."),
  abstract: flag.describe("The case is only a base for others, and does not run."),
  variables: variables.describe("Values for {name}."),
  skip: skip.describe("A reason not to run the case."),
  platforms: oneOrMany(_enum(["linux", "macos", "windows"])).refine((list) => list.length > 0, "must not be empty").describe("The systems that the case runs on."),
  depends_on: oneOrMany(nonEmptyText).describe("Names or ids of cases that must pass first, or this one is skipped."),
  inspect: nonEmptyText.describe(
    "What a person should look at. If its checks pass, the case is archived and listed."
  ),
  artifacts: oneOrMany(nonEmptyText).describe(
    "Globs of further files for a failure's zip, relative to the workspace."
  )
}).partial();
var importSchema = strictObject({
  import: nonEmptyText.describe("A case file, relative to this one."),
  tags: tags.optional().describe("Tags to add to its cases.")
});
var setupSchema = strictObject({
  plugins: pluginsSchema.describe("JavaScript modules that set up, or add checks, comparers, reporters and formats."),
  environment_variables: environmentSchema.describe("Added to every command's environment."),
  steps: steps.describe("Run once before the first case. Background steps live until the teardown has run.")
}).partial();
var teardownSchema = strictObject({
  steps: steps.optional().describe("Run once after the last case, whatever has happened.")
});
var fileSchema = strictObject({
  test_cases: array(unknown()).describe("The cases, and imports of other case files."),
  setup: looseObject({}).optional().describe("What all cases share."),
  teardown: looseObject({}).optional().describe("What to do after the last case."),
  variables: variables.optional().describe("Default values for {name}."),
  defaults: looseObject({}).optional().describe("Case keys for every case of this file and its imports.")
});

// src/check/exit.ts
function returnCode({ code, signal: signal2 }) {
  const value2 = signal2 === null ? code : -(signalNumber(signal2) ?? Number.NaN);
  if (value2 === null || Number.isNaN(value2)) throw new Error("how the command ended is not known");
  return value2;
}
function describeExit({ code, signal: signal2 }) {
  if (signal2 !== null) return `was killed by ${signal2}`;
  if (code !== null && isWindowsCrash(code)) return `crashed with status 0x${code.toString(16).toUpperCase()}`;
  return `exited with code ${code}`;
}
var mismatch = (exit, wanted) => [
  { kind: "failed", headline: `the command ${describeExit(exit)}, expected ${wanted}` }
];
var checkReturnCode = (rules, { exit }) => {
  if (rules.length === 0) return [];
  const code = returnCode(exit);
  if (rules.some((rule) => readCodeRule(rule)?.accepts(code))) return [];
  return mismatch(exit, `${exit.signal === null ? "" : "exit code "}${rules.join(" or ")}`);
};
function diedOf(exit, written) {
  return returnCode(exit) < 0 && returnCode(exit) === -(signalNumber(signalName(written)) ?? 0);
}
var checkSignal = (written, { exit }) => diedOf(exit, written) ? [] : mismatch(exit, `death by ${signalName(written)}`);
function unexpectedCrash({ return_code: rules = [], signal: signal2 }, { exit }) {
  const code = returnCode(exit);
  if (exit.signal === null && !isWindowsCrash(code)) return [];
  if (signal2 !== void 0 && diedOf(exit, signal2)) return [];
  if (rules.some((rule) => readCodeRule(rule)?.asksFor(code))) return [];
  const wanted = signal2 === void 0 ? rules.length > 0 && `exit code ${rules.join(" or ")}` : `death by ${signalName(signal2)}`;
  const cure = exit.signal === null ? `return_code: ${code}` : `signal: ${exit.signal}`;
  return [
    {
      kind: "crashed",
      headline: `the command ${describeExit(exit)}${wanted ? `, expected ${wanted}` : ""}`,
      evidence: [`if that is intended, expect it with "${cure}"`],
      path: [signal2 === void 0 ? "return_code" : "signal"]
    }
  ];
}

// src/check/duration.ts
var checkMaxDuration = (most, { duration }) => {
  if (duration <= most) return [];
  const evidence = [`that is ${Number((duration - most).toPrecision(2))} s too long`];
  return [
    { kind: "failed", headline: `the command took ${formatSeconds(duration)}, expected at most ${most} s`, evidence }
  ];
};

// src/check/files.ts
import { existsSync as existsSync2, lstatSync, statSync as statSync3 } from "node:fs";

// src/check/text/checks.ts
var LITERAL = ["equals", "contains", "not_contains", "line_count"];
var under = (path, remarks) => remarks.map((remark) => ({ ...remark, path: [...path, ...remark.path ?? []] }));
function nameOf({ key, wanted }) {
  if (LITERAL.includes(key) || key === "in_order") return `\`${key}\``;
  return `the pattern ${quote(typeof wanted === "string" ? wanted : wanted.pattern)}`;
}
async function runProbe(probe, text2, signal2) {
  const bytes = text2.files.reduce((sum, file) => sum + file.bytes, 0);
  const isQuick = LITERAL.includes(probe.key) && !text2.transform?.length && bytes <= LIMITS.inlineSearchBytes;
  const timeoutSeconds = LIMITS.patternSeconds + Math.floor(Math.min(bytes, LIMITS.patternWindowChars) / MIB);
  try {
    if (isQuick) return await probeText({ text: text2, probe }, { progress: () => void 0 });
    return await offload("probeText", { text: text2, probe }, { signal: signal2, timeoutSeconds });
  } catch (error) {
    if (!(error instanceof JobTimeout))
      return [
        { kind: "error", headline: `${nameOf(probe)} could not be checked on ${text2.name}: ${messageOf(error)}` }
      ];
    const evidence = [
      `${text2.transform?.length ? "it, or a pattern in `transform`," : "it"} backtracks too much: avoid a repeat within a repeat, as in (a+)+, and several .* on long lines`
    ];
    return [{ kind: "error", headline: `${nameOf(probe)} was stopped after ${timeoutSeconds} s`, evidence }];
  }
}
function* probesOf(checks2) {
  for (const key of ["equals", "line_count"]) {
    const wanted = checks2[key];
    if (wanted !== void 0) yield [[key], { key, wanted }];
  }
  for (const key of ["contains", "not_contains", "matches", "not_matches", "last_line"]) {
    for (const [index, wanted] of checks2[key]?.entries() ?? []) yield [[key, index], { key, wanted }];
  }
  if (checks2.in_order) yield [["in_order"], { key: "in_order", wanted: checks2.in_order }];
  for (const [index, wanted] of checks2.count?.entries() ?? []) yield [["count", index], { key: "count", wanted }];
  for (const [index, wanted] of checks2.value?.entries() ?? []) yield [["value", index], { key: "value", wanted }];
}
async function checkText(checks2, text2, signal2) {
  const transformed = { ...text2, transform: checks2.transform };
  const remarks = [];
  for (const [path, probe] of probesOf(checks2))
    remarks.push(...under(path, await runProbe(probe, transformed, signal2)));
  return remarks;
}

// src/check/files.ts
function checkAbsent({ path, name }) {
  try {
    lstatSync(path);
    return [{ kind: "failed", headline: `${name} exists, and must not`, path: ["exists"] }];
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return [];
    throw error;
  }
}
async function checkFile(actual, checks2, subject) {
  const { exists = true, encoding, baseline, transform, rtol, atol } = checks2;
  if (!exists) return checkAbsent(actual);
  if (!existsSync2(actual.path)) return [notWritten(actual, subject)];
  const stats = statSync3(actual.path);
  if (stats.isDirectory()) throw new Error("it is a folder. Name a file in it, or compare it with `compare_files`");
  refuseSpecialFile(stats);
  const stale = staleWarnings(actual, subject);
  const text2 = { name: actual.name, files: [textFile(actual.path, encoding ?? DETECTED)] };
  const remarks = await checkText(checks2, text2, subject.signal);
  if (baseline !== void 0) {
    const pair = { actual, baseline: sideOf(baseline, subject) };
    const options = { type: "text", encoding, transform, rtol, atol };
    remarks.push(...under(["baseline"], await judgeWritten(pair, options, subject, stale.length > 0)));
  }
  return [...remarks, ...stale];
}
var checkFiles = async (files, subject) => {
  const remarks = [];
  for (const [index, checks2] of files.entries()) {
    const actual = sideOf(checks2.path, subject);
    const found = await checkFile(actual, checks2, subject).catch((error) => [
      { kind: "error", headline: `${actual.name} could not be checked: ${messageOf(error)}` }
    ]);
    remarks.push(...under([index], found));
  }
  return remarks;
};

// src/check/output.ts
import { createReadStream } from "node:fs";
import { mkdtemp, writeFile } from "node:fs/promises";
import { join } from "node:path";
var EMPTY2 = { kind: "warning", headline: "this text is empty, so it checks nothing" };
var LINE_ENDS = [10, 13];
function logFile(path, encoding) {
  try {
    return textFile(path, encoding);
  } catch (error) {
    const cause = codeOf(error) === "ENOENT" ? `${displayPath(path)} has been deleted` : messageOf(error);
    throw new Error(`the command's log is lost: ${cause}. Keep output-dir out of the commands' way`);
  }
}
function textOf(stream, { logs }) {
  const streams = stream === "output" ? ["stdout", "stderr"] : [stream];
  return {
    name: stream === "output" ? "the output" : stream,
    files: logs.flatMap((log) => streams.map((name) => logFile(log[name], log.encoding)))
  };
}
function checkOutput(key) {
  return async (items, subject) => {
    const text2 = { ...textOf("output", subject), runsOn: true };
    const remarks = [];
    for (const [index, wanted] of items.entries()) {
      remarks.push(...under([index], wanted === "" ? [EMPTY2] : await runProbe({ key, wanted }, text2, subject.signal)));
    }
    return remarks;
  };
}
async function* joined(files) {
  let isOpen = false;
  for (const file of files.filter(({ bytes }) => bytes > 0)) {
    if (isOpen) yield Buffer.from("\n");
    const pieces = file.encoding ? readText([file]) : createReadStream(file.path, { end: file.bytes - 1 });
    for await (const piece of pieces) {
      const bytes = Buffer.from(piece);
      isOpen = !LINE_ENDS.includes(bytes.readUInt8(bytes.length - 1));
      yield bytes;
    }
  }
}
async function fileOf(stream, { files }, { folder, signal: signal2 }) {
  const [only, ...others] = files.filter(({ bytes }) => bytes > 0);
  if (only && others.length === 0 && !only.encoding) return only.path;
  const path = join(await mkdtemp(join(folder, "compared-")), `${stream}.log`);
  await writeFile(path, joined(files), { signal: signal2 });
  return path;
}
function checkStream(stream) {
  return async (checks2, subject) => {
    const { baseline, transform, rtol, atol } = checks2;
    const text2 = textOf(stream, subject);
    const remarks = await checkText(checks2, text2, subject.signal);
    if (baseline === void 0) return remarks;
    const actual = { path: await fileOf(stream, text2, subject), name: text2.name };
    const pair = { actual, baseline: sideOf(baseline, subject) };
    const options = { type: "text", transform, rtol, atol };
    return [...remarks, ...under(["baseline"], await judgeAgainstBaseline(pair, options, subject))];
  };
}

// src/check/expectations.ts
var BUILT_IN = {
  return_code: checkReturnCode,
  signal: checkSignal,
  output_contains: checkOutput("contains"),
  output_matches: checkOutput("matches"),
  stdout: checkStream("stdout"),
  stderr: checkStream("stderr"),
  output: checkStream("output"),
  files: checkFiles,
  max_duration: checkMaxDuration,
  compare_files: checkCompareFiles
};
var CHECKS = Table.builtIn("check", BUILT_IN);
var EXIT_KEYS = ["return_code", "signal"];
var WORST_FIRST = ["crashed", "error", "failed"];
async function guarded(what, judge) {
  try {
    return await judge();
  } catch (error) {
    return [{ kind: "error", headline: `${what} could not be checked: ${messageOf(error)}` }];
  }
}
async function runCheck(key, check, value2, subject) {
  const remarks = await guarded(key, () => check(value2, subject));
  return remarks.map((remark) => ({ ...remark, path: [key, ...remark.path ?? []] }));
}
function isStated(value2) {
  return Array.isArray(value2) ? value2.some(isStated) : value2 !== void 0 && value2 !== null && value2 !== "";
}
function checksSomething(expected) {
  return Object.values(expected).some(isStated);
}
function implicitRules(expected, subject) {
  const crash = unexpectedCrash(expected, subject);
  return crash.length > 0 || checksSomething(expected) ? crash : checkReturnCode(["0"], subject);
}
async function checkExpectations(expected, subject, { exitJudged = false } = {}) {
  const remarks = exitJudged ? [] : await guarded("the exit code", () => implicitRules(expected.value, subject));
  const exitReported = remarks.length > 0;
  const written = new Map(Object.entries(expected.value));
  for (const [key, check] of (subject.plugins?.checks ?? CHECKS).entries()) {
    const value2 = written.get(key);
    if (value2 === void 0 || value2 === null || exitReported && EXIT_KEYS.includes(key)) continue;
    remarks.push(...await runCheck(key, check, value2, subject));
  }
  const toFinding = ({ headline, evidence = [], path = [], mismatch: mismatch2 }) => ({
    ...expected.at(...path),
    message: [headline, ...evidence.map((line) => indent(line))].join("\n"),
    ...mismatch2?.comparison && { comparison: mismatch2.comparison }
  });
  return {
    status: WORST_FIRST.find((status) => remarks.some(({ kind }) => kind === status)) ?? "passed",
    failures: remarks.filter(({ kind }) => kind !== "warning" && kind !== "note").map(toFinding),
    warnings: remarks.filter(({ kind }) => kind === "warning").map(toFinding),
    notes: remarks.filter(({ kind }) => kind === "note").map(toFinding),
    mismatches: remarks.flatMap(
      (remark) => remark.mismatch ? { ...remark.mismatch, finding: toFinding(remark) } : []
    )
  };
}

export {
  inheritedEnvironment,
  mergeEnvironments,
  variableOf,
  isBareName,
  placesOf,
  firstProgram,
  findProgram,
  whyNoProgram,
  statOf,
  StartError,
  flattenCase,
  layer,
  rivalKeys,
  splitCommand,
  quoteCommand,
  scriptCommand,
  stepSchema,
  stepsOf,
  allSteps,
  capturedNames,
  backgroundIds,
  stepProblems,
  findFiles,
  isUnaskedDotfile,
  guardCheck,
  pluginsSchema,
  extendSchema,
  resolveTree,
  unknownKeys,
  variantsOf,
  caseSchema,
  importSchema,
  setupSchema,
  teardownSchema,
  fileSchema,
  describeExit,
  CHECKS,
  checksSomething,
  checkExpectations,
  PLUGIN_NAME,
  standInsWith,
  variablesOf,
  escapeVariables,
  Scope
};
