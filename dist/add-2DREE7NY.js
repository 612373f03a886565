import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  appendCase
} from "./chunk-CNS4XJEZ.js";
import {
  runSuite
} from "./chunk-3QO5Z3HX.js";
import "./chunk-D3XODDFW.js";
import "./chunk-64CENWT2.js";
import "./chunk-GXJOEHIJ.js";
import "./chunk-WWZE7T7U.js";
import "./chunk-JE2FHTW3.js";
import {
  removeTree
} from "./chunk-2GHQL6WC.js";
import "./chunk-FZBGGPE4.js";
import "./chunk-4C4AC2TJ.js";
import "./chunk-5XD6H6BD.js";
import "./chunk-DLFFSVB4.js";
import "./chunk-NIPAXHVR.js";
import "./chunk-RWTIT7Q7.js";
import "./chunk-QLYYFJIE.js";
import {
  loadSuite
} from "./chunk-YZPEGIA5.js";
import {
  escapeVariables,
  quoteCommand,
  splitCommand
} from "./chunk-4CEIKA6L.js";
import "./chunk-2ETY7NSX.js";
import {
  decodeText,
  encodeText
} from "./chunk-QGRBQRZV.js";
import "./chunk-HKCP5ZEZ.js";
import "./chunk-4CJBMAQ7.js";
import "./chunk-2GKHRNM6.js";
import "./chunk-EQSLTCGK.js";
import "./chunk-Q642ZBHQ.js";
import "./chunk-GPF4UQVK.js";
import "./chunk-FSHKK7V7.js";
import {
  excerptOf
} from "./chunk-PLPMNIZC.js";
import "./chunk-UOC7ET6F.js";
import "./chunk-PFWV464O.js";
import "./chunk-2VRDPUOZ.js";
import "./chunk-LMUXCZ7W.js";
import "./chunk-LV4CWAE3.js";
import "./chunk-B2AXSZRR.js";
import "./chunk-UMPAMI3D.js";
import "./chunk-UCLVVVVR.js";
import "./chunk-O62W7GIA.js";
import {
  replaceAtomically
} from "./chunk-GTIMNIRH.js";
import "./chunk-EE4GQNWW.js";
import "./chunk-CEVEQCKZ.js";
import {
  detectEncoding
} from "./chunk-SKB2NHAE.js";
import "./chunk-SGVTMUFB.js";
import "./chunk-INZ2SRZ2.js";
import "./chunk-B4BQ3SIB.js";
import "./chunk-IRDMQJKD.js";
import "./chunk-UWDMNBYX.js";
import "./chunk-BFQQMZHS.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import "./chunk-UVBAGCAO.js";
import {
  parseOptions
} from "./chunk-IOUAYKXM.js";
import "./chunk-RORDV4VF.js";
import "./chunk-6GEHXMHI.js";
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
  ELLIPSIS
} from "./chunk-RCERDZPE.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-DL27FTZL.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/author/add.ts
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { chmod, mkdir, mkdtemp, readFile, realpath, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";

// src/author/observed.ts
var WHOLE_LINES = 30;
var WHOLE_CHARS = 2e3;
var LINE_CHARS = 200;
var isPlain = (text) => !text.includes("\uFFFD") && !text.includes("\0");
async function checksOnLog(path, generalise) {
  const text = (await excerptOf([{ path }])).replace(/\r\n?/g, "\n");
  const lines = text.split("\n");
  if (isPlain(text) && text.length <= WHOLE_CHARS && lines.length <= WHOLE_LINES) {
    return { equals: generalise(lines.length === 2 && lines[0] !== "" ? text.replace(/\n$/, "") : text) };
  }
  const filled = lines.filter((line) => line.trim() !== "");
  const ends = [filled[0], filled.at(-1)].flatMap(
    (line) => line && isPlain(line) && line.length <= LINE_CHARS && !line.includes(ELLIPSIS) ? generalise(line) : []
  );
  return ends.length > 0 ? { contains: [...new Set(ends)] } : void 0;
}

// src/author/add.ts
function commandKeys(words) {
  const line = words.join(" ");
  const isPlain2 = words.every((word) => /^[\w./:=,@+{}-]+$/.test(word));
  const [program = "", ...args] = words;
  return isPlain2 ? { command: line } : { command: splitCommand(program)[0] === program ? program : quoteCommand([program]), args };
}
async function observe({ name, words, options: given, signal }, path, source) {
  const trial = join(dirname(path), `.${randomBytes(6).toString("hex")}.${basename(path)}`);
  const outputDir = await realpath(await mkdtemp(join(tmpdir(), "cli-test-add-")));
  const id = randomBytes(6).toString("hex");
  try {
    const probe = {
      name: id,
      ...commandKeys(words),
      inspect: "to be added",
      retry_count: 0,
      expected: { return_code: ">=0" }
    };
    await writeFile(trial, appendCase(source, displayPath(path), probe));
    const options = parseOptions({ ...given, cases: [trial], names: [id], outputDir, maxArchives: 0 });
    const [result] = (await runSuite(options, { signal })).details.filter((detail) => detail.name === id);
    if (result?.status !== "inspect") throw new InputError(`"${name}" was not added: ${result?.message}`);
    const attempt = join(outputDir, result.folder ?? "", "attempt-1");
    const variables = (await loadSuite(options)).cases.find((testCase) => testCase.name === id)?.variables;
    const workspace = resolve(given.workspace);
    const generalise = (text) => {
      const portable = escapeVariables(text, variables).replaceAll(join(attempt, "output"), "{output_dir}");
      return dirname(workspace) === workspace ? portable : portable.replaceAll(workspace, "{workspace}");
    };
    const [stdout, stderr] = await Promise.all(
      ["stdout.log", "stderr.log"].map((log) => checksOnLog(join(attempt, log), generalise))
    );
    const saidSomething = (await stat(join(attempt, "stderr.log"))).size > 0;
    return { return_code: result.return_code, ...stdout && { stdout }, ...stderr && saidSomething && { stderr } };
  } finally {
    await rm(trial, { force: true });
    await removeTree(outputDir);
  }
}
async function addCase(addition) {
  const { name, words, file, options } = addition;
  const named = resolve(options.workspace, file);
  const exists = existsSync(named);
  const path = exists ? await realpath(named) : named;
  const bytes = exists ? await readFile(path) : Buffer.alloc(0);
  const source = await decodeText(bytes);
  if (source.trim() !== "") {
    const { cases } = await loadSuite(parseOptions({ ...options, cases: [path], allowEmpty: true }));
    const twin = cases.find((testCase) => testCase.name === name);
    if (twin)
      throw new InputError([
        { ...twin.place, message: `there is a case named "${name}" already. Choose another name` }
      ]);
  }
  await mkdir(dirname(path), { recursive: true });
  const entry = { name, ...commandKeys(words), expected: await observe(addition, path, source) };
  const { encoding, markBytes } = detectEncoding(bytes);
  const text = appendCase(source, displayPath(path), entry);
  const extended = Buffer.concat([bytes.subarray(0, markBytes), await encodeText(text, encoding)]);
  if (await decodeText(extended) !== text)
    throw new InputError([
      { file: displayPath(path), message: `the new case cannot be written in ${encoding}. Save the file as UTF-8` }
    ]);
  await replaceAtomically(path, async (temporary) => {
    await writeFile(temporary, extended);
    if (exists) await chmod(temporary, (await stat(path)).mode);
  });
  return entry;
}
export {
  addCase
};
