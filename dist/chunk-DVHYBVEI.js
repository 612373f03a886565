import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  detectEncoding
} from "./chunk-SKB2NHAE.js";
import {
  BlockFile,
  refuseSpecialFile
} from "./chunk-SGVTMUFB.js";
import {
  FORMATS,
  fileTypesFor
} from "./chunk-7E2BZN4J.js";
import {
  clip,
  plural
} from "./chunk-RCERDZPE.js";
import {
  codeOf,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  KIB,
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/compare/detect.ts
import { statSync } from "node:fs";
var HDF5_SIGNATURE = Buffer.from("\x89HDF\r\n\n", "latin1");
var SAMPLE_BYTES = 8 * KIB;
var REASONS = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EACCES: "cannot be read: permission is denied",
  ELOOP: "is a loop of links"
};
function sniff(file, size) {
  for (let position = 0; position < size; position = Math.max(512, position * 2)) {
    if (file.read(Buffer.allocUnsafe(HDF5_SIGNATURE.length), position).equals(HDF5_SIGNATURE)) return "h5";
  }
  const head = file.read(Buffer.allocUnsafe(SAMPLE_BYTES), 0);
  const { encoding, markBytes } = detectEncoding(head, "head");
  if (markBytes > 0) return "text";
  const isWide = encoding !== "utf-8" && encoding !== "windows-1252";
  const isControl = (byte) => byte < 32 && (byte < 7 || byte > 13) && byte !== 27 && !(isWide && byte === 0);
  return head.some(isControl) ? "binary" : "text";
}
function contentOf({ path, name }) {
  let file;
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return "dir";
    refuseSpecialFile(stats);
    file = new BlockFile(path);
    return sniff(file, stats.size);
  } catch (error) {
    throw new Error(`${name} ${REASONS[codeOf(error) ?? ""] ?? `cannot be read: ${messageOf(error)}`}`);
  } finally {
    file?.close();
  }
}
function detectType({ baseline, actual }, { type, similarity }, types = FORMATS) {
  const contents = [contentOf(baseline), contentOf(actual)];
  const wantsFolders = type === void 0 || type === "auto" ? contents.includes("dir") : type === "dir";
  const odd = [baseline, actual].find((_, index) => contents[index] === "dir" !== wantsFolders);
  if (odd) throw new Error(`${odd.name} is ${wantsFolders ? "a file, not a folder" : "a folder, not a file"}`);
  if (wantsFolders) return "dir";
  if (type !== void 0 && type !== "auto") return type;
  const named = types.nameFor(baseline.path) ?? types.nameFor(actual.path);
  if (named) return named;
  if (similarity) return "binary";
  return contents.includes("h5") ? "h5" : contents.includes("binary") ? "binary" : "text";
}

// src/compare/recorder.ts
var short = (value) => value === null ? null : clip(value, LIMITS.differenceChars);
function severity({ differing, tolerance_used }) {
  return tolerance_used ?? (differing > 0 ? Number.MAX_VALUE : 0);
}
var Recorder = class {
  /** Call it now and then in long work: a comparison that is silent for long is taken to be stuck. */
  progress;
  baselineLine;
  similarity = null;
  #differences = [];
  #numbers = [];
  #hunks = [];
  #warnings = /* @__PURE__ */ new Set();
  #listed = /* @__PURE__ */ new Map();
  #count = 0;
  #differingSets = 0;
  #hunkLines = 0;
  #unlistedWarnings = 0;
  #hiddenByFilter = 0;
  constructor(progress = () => {
  }) {
    this.progress = progress;
  }
  /** Counts `count` differences, and lists this one if there is room. */
  differ(difference, count = 1) {
    this.#count += count;
    const listed = this.#listed.get(difference.source) ?? 0;
    if (listed >= LIMITS.listedDifferences) return;
    this.#listed.set(difference.source, listed + 1);
    this.#differences.push({ ...difference, expected: short(difference.expected), actual: short(difference.actual) });
  }
  /** Counts differences that are not worth listing. */
  countMore(count) {
    this.#count += count;
  }
  /** Takes a finished tally, and counts its differing values. */
  numbers(tally) {
    const summary = tally.summary();
    this.#hiddenByFilter += tally.hiddenByFilter;
    this.#count += summary.differing;
    for (const example of tally.examples) this.differ({ ...example, source: "numbers" }, 0);
    if (summary.differing > 0) this.#differingSets++;
    if (summary.worst) this.#keepWorst(summary);
  }
  /** Shows lines; it counts nothing. False once there is no room for more. */
  hunk(hunk) {
    const lines = hunk.lines.slice(0, Math.max(0, LIMITS.diffLines - this.#hunkLines));
    this.#hunkLines += lines.length;
    if (lines.length > 0) this.#hunks.push({ ...hunk, lines: lines.map((line) => clip(line, LIMITS.differenceChars)) });
    return this.#hunkLines < LIMITS.diffLines;
  }
  warn(message) {
    if (this.#warnings.size < LIMITS.listedWarnings) this.#warnings.add(message);
    else if (!this.#warnings.has(message)) this.#unlistedWarnings++;
  }
  /** Takes in the comparison of one file of a folder. */
  absorb(file, part) {
    const within = (position) => position === "" ? file : `${file}: ${position}`;
    this.#count += part.difference_count;
    this.#differingSets += part.unlisted_numbers + part.numbers.filter(({ differing }) => differing > 0).length;
    for (const difference of part.differences) this.differ({ ...difference, position: within(difference.position) }, 0);
    for (const summary of part.numbers) this.#keepWorst({ ...summary, name: within(summary.name) });
    for (const hunk of part.hunks) this.hunk({ ...hunk, file });
    for (const warning of part.warnings) this.warn(within(warning));
  }
  result(type, { baseline, actual }) {
    const warnings = [...this.#warnings];
    if (this.#hiddenByFilter > 0) {
      warnings.push(
        `the data filter hid ${plural(this.#hiddenByFilter, "place")} where only one of the files passes it`
      );
    }
    if (this.#unlistedWarnings > 0) warnings.push(`and ${plural(this.#unlistedWarnings, "more warning")}`);
    return {
      type,
      baseline: baseline.name,
      actual: actual.name,
      identical: this.#count === 0,
      difference_count: this.#count,
      differences: this.#differences,
      numbers: this.#numbers,
      unlisted_numbers: this.#differingSets - this.#numbers.filter(({ differing }) => differing > 0).length,
      hunks: this.#hunks,
      baseline_line: this.baselineLine,
      similarity: this.similarity,
      warnings
    };
  }
  #keepWorst(summary) {
    this.#numbers.push(summary);
    this.#numbers.sort((a, b) => severity(b) - severity(a));
    this.#numbers.splice(LIMITS.listedNumberSets);
  }
};

// src/compare/compare.ts
var HARMLESS = ["type", "encoding", "chunk_size", "num_threads", "show_content_diff", "plugins"];
function idleOptions(type, options, types) {
  const readers = type === "dir" ? types.names() : [type];
  const known = [...HARMLESS, ...readers.flatMap((name) => types.get(name)?.options ?? [])];
  return Object.entries(options).flatMap(([key, value]) => value === void 0 || known.includes(key) ? [] : [key]);
}
async function comparePair(pair, options, progress, knownTypes) {
  const types = knownTypes ?? await fileTypesFor(options);
  const type = detectType(pair, options, types);
  const format = types.get(type);
  if (!format) throw new Error(`"${type}" is no file type. The types are ${types.names().join(", ")}`);
  const recorder = new Recorder(progress);
  const idle = idleOptions(type, options, types);
  if (idle.length > 0) recorder.warn(`${idle.join(", ")} had no effect, as the files were compared as ${type}`);
  await format.compare(pair, options, recorder);
  return recorder.result(type, pair);
}

export {
  detectType,
  idleOptions,
  comparePair
};
