import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  blankComments
} from "./chunk-2ETY7NSX.js";
import {
  require_dist
} from "./chunk-LV4CWAE3.js";
import {
  indent
} from "./chunk-RCERDZPE.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";
import {
  __toESM
} from "./chunk-E6AZRTMP.js";

// src/author/append.ts
var import_yaml = __toESM(require_dist(), 1);
function splice(text, from, to, insert) {
  return text.slice(0, from) + insert + text.slice(to);
}
function describeCase(entry, margin) {
  const isFragile = /(\\n(\s|\\t)*\\n(\s|\\t)*|"(\s|\\[nt])+|\\n(\s|\\t)+)"/.test(JSON.stringify(entry));
  const yaml = (0, import_yaml.stringify)([entry], {
    lineWidth: 0,
    blockQuote: isFragile ? false : "literal",
    doubleQuotedAsJSON: true
  });
  return indent(yaml, " ".repeat(margin));
}
function intoBlock(text, list, entry) {
  const [start, end] = list.range;
  const margin = start - text.lastIndexOf("\n", start) - 1;
  const lineEnd = text.indexOf("\n", end - 1);
  const at = lineEnd < 0 ? text.length : lineEnd + 1;
  const gap = /[|>]\d?\+/.test(text.slice(list.items.at(-1)?.range[0], end)) ? "" : "\n";
  return splice(text, at, at, `${lineEnd < 0 ? "\n" : ""}${gap}${describeCase(entry, margin)}`);
}
function intoEmpty(text, { range: [start, end] }, entry) {
  const [rest = ""] = /^.*(\r?\n)?/.exec(text.slice(end)) ?? [];
  return splice(
    text,
    text.slice(0, start).trimEnd().length,
    end + rest.length,
    `${rest.trimEnd()}
${describeCase(entry, 2)}`
  );
}
function intoBrackets(text, list, entry) {
  const last = list.items.at(-1);
  const at = last ? last.range[1] : list.range[0] + 1;
  return splice(text, at, at, `${last ? "," : ""}
${indent(JSON.stringify(entry, null, 2), "    ")}`);
}
function appendCase(source, file, entry) {
  const isJson = /\.jsonc?$/i.test(file);
  const text = source.trim() === "" ? isJson ? '{\n  "test_cases": []\n}\n' : "test_cases: []\n" : source;
  const list = (0, import_yaml.parseDocument)(isJson ? blankComments(text) : text, { schema: "failsafe", uniqueKeys: false }).get(
    "test_cases",
    true
  );
  if (!(0, import_yaml.isSeq)(list) || !list.range)
    throw new InputError([{ file, message: 'there is no `test_cases` list to add to. Write "test_cases: []"' }]);
  const parsed = list;
  const eol = text.includes("\r\n") ? "\r\n" : "\n";
  const [start] = parsed.range;
  const isBareKey = !isJson && parsed.items.length === 0 && /(^|\n)test_cases: +$/.test(text.slice(0, start));
  const extended = isBareKey ? intoEmpty(text, parsed, entry) : (parsed.flow ? intoBrackets : intoBlock)(text, parsed, entry);
  return eol === "\n" ? extended : extended.replace(/\r?\n/g, eol);
}

export {
  describeCase,
  appendCase
};
