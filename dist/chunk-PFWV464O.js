import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  TERMINAL_CODES
} from "./chunk-INZ2SRZ2.js";
import {
  compileReplacement
} from "./chunk-UWDMNBYX.js";
import {
  compilePattern
} from "./chunk-BFQQMZHS.js";
import {
  formatBytes,
  formatCount
} from "./chunk-RCERDZPE.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/transform/timestamps.ts
var MONTH = "(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)";
var WEEKDAY = "(?:(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?,? +)?";
var DAY = "(?:[12]\\d|3[01]|0?[1-9])";
var MONTH_NUMBER = "(?:1[0-2]|0?[1-9])";
var YEAR = "(?:19|2\\d)\\d\\d";
var ZONE = "(?:Z| ?[+-](?:0\\d|1[0-4]):?(?:00|30|45)| (?:UTC|GMT|[ECMP][SD]T|[CEW]ES?T|[BIJK]ST|AE[SD]T))?";
var MINUTE = "(?:[01]?\\d|2[0-3]):[0-5]\\d";
var SECOND = ":(?:[0-5]\\d|60)(?:\\.\\d{1,9}|,\\d{3}(?![\\d.]))?";
var HALF = "(?: ?[AP]M)?";
var TIME = `${MINUTE}${SECOND}${HALF}${ZONE}`;
var DATES = [
  `${YEAR}-${MONTH_NUMBER}-${DAY}`,
  `${YEAR}/${MONTH_NUMBER}/${DAY}`,
  `${DAY}/${DAY}/${YEAR}`,
  `${DAY}\\.${MONTH_NUMBER}\\.${YEAR}`,
  `${DAY}[ /-]${MONTH}[ /-]${YEAR}`,
  `${MONTH} +${DAY},? ${YEAR}`
];
var FORMS = [
  `${WEEKDAY}(?:${DATES.join("|")})(?:(?:[T:_]|,? +)${MINUTE}(?:${SECOND})?${HALF}${ZONE})?`,
  // As `date` and syslog write it.
  `${WEEKDAY}${MONTH} +${DAY} ${TIME}(?: ${YEAR})?`,
  `${YEAR}[01]\\d[0-3]\\dT\\d{6}(?:\\.\\d{1,9})?${ZONE}`,
  // Not a part of a longer chain, such as a hardware address.
  `(?<!\\b[\\da-fA-F]{2}:)${TIME}(?!:\\w)`
];
var TIMESTAMP = new RegExp(`(?<![A-Za-z\\d]|\\d\\.)(?:${FORMS.join("|")})(?![A-Za-z\\d]|\\.\\d)`, "g");
function maskTimestamps(text) {
  return text.replace(TIMESTAMP, "<timestamp>");
}

// src/transform/apply.ts
var NO_START = "the `start` of `between`";
var neverStarted = (reason) => reason.startsWith(NO_START);
function* edit(lines, change) {
  for (const { number, text, end } of lines) {
    const changed = change(text);
    if (!changed.includes("\n")) yield { number, text: changed, end };
    else {
      const parts = changed.split("\n");
      yield* parts.map((part, index) => ({ number, text: part, end: index < parts.length - 1 ? end || "\n" : end }));
    }
  }
}
function* ended(lines) {
  for (const line of lines) yield line.end === "" ? { ...line, end: "\n" } : line;
}
function* keep(lines, wanted, onNone) {
  let [hadLines, keptLines] = [false, false];
  for (const line of lines) {
    hadLines = true;
    if (!wanted(line.text)) continue;
    keptLines = true;
    yield line;
  }
  if (!keptLines) onNone(hadLines);
}
function matching(lines, source, isWanted, emptied) {
  const pattern = compilePattern(source);
  const reason = isWanted ? `\`include\` "${source}" matches no line` : `\`exclude\` "${source}" matches every line`;
  return keep(
    lines,
    (text) => pattern.test(text) === isWanted,
    (hadLines) => hadLines && emptied(reason)
  );
}
function between(lines, start, stop, emptied) {
  const [opens, closes] = [start, stop].map((source) => source === void 0 ? void 0 : compilePattern(source));
  let isInside = !opens;
  const wanted = (text) => {
    const wasInside = isInside;
    isInside = wasInside ? !closes?.test(text) : opens?.test(text) ?? false;
    return wasInside || isInside;
  };
  return keep(lines, wanted, () => opens && emptied(`${NO_START}, "${start}", matches no line`));
}
var order = (a, b) => a < b ? -1 : Number(a > b);
function* sorted(lines) {
  const all = [];
  let chars = 0;
  for (const line of lines) {
    chars += line.text.length;
    if (all.push(line) > LIMITS.sortedLines || chars > LIMITS.sortedChars) {
      const most = `${formatCount(LIMITS.sortedLines)} lines and ${formatBytes(LIMITS.sortedChars)}`;
      throw new Error(
        `\`sort\` takes at most ${most}. Put \`include\` or \`between\` before it, or sort the file first`
      );
    }
  }
  yield* all.sort((a, b) => order(a.text, b.text) || order(a.end, b.end));
}
function applyOne(lines, transform, emptied) {
  if (transform === "sort") return sorted(ended(lines));
  if (transform === "trim") return edit(ended(lines), (text) => text.trim());
  if (transform === "strip_ansi") return edit(lines, (text) => text.replace(TERMINAL_CODES, ""));
  if (transform === "mask_timestamps") return edit(lines, maskTimestamps);
  if ("replace" in transform) return edit(lines, compileReplacement(transform.replace.pattern, transform.replace.with));
  if ("include" in transform) return matching(lines, transform.include, true, emptied);
  if ("exclude" in transform) return matching(lines, transform.exclude, false, emptied);
  return between(lines, transform.between.start, transform.between.stop, emptied);
}
function transformLines(lines, transforms, emptied) {
  return transforms.reduce((input, transform) => applyOne(input, transform, emptied), lines);
}

export {
  neverStarted,
  transformLines
};
