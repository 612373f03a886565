import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  compileCapturing
} from "./chunk-BFQQMZHS.js";
import {
  didYouMean
} from "./chunk-UVBAGCAO.js";

// src/transform/replace.ts
var ESCAPE = /\\(?:g<([^>]*)>|(0[0-7]{0,2}|[0-3][0-7]{2})|(\d\d?)|(.?))|[^\\]+/gs;
var LETTERS = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "	",
  v: "\v",
  "\\": "\\"
};
function reference(name, { groupCount, groupNames }) {
  const group = /^\d+$/.test(name) ? Number(name) : name;
  if (typeof group === "number" ? group <= groupCount : groupNames.includes(group)) return { group };
  const hint = typeof group === "string" ? didYouMean(group, groupNames) : "";
  throw new Error(`\`with\` names the group ${name}, which the pattern does not have${hint}`);
}
function parseTemplate(template, pattern) {
  return [...template.matchAll(ESCAPE)].map(([whole, name, octal, number, letter]) => {
    const group = name ?? number;
    if (group !== void 0) return reference(group, pattern);
    if (octal !== void 0) return String.fromCharCode(Number.parseInt(octal, 8));
    if (letter === void 0) return whole;
    const known = LETTERS[letter];
    if (known === void 0 && /^[a-z]?$/i.test(letter)) {
      throw new Error(`\`with\` holds ${whole}, which means nothing. Write \\\\ for a backslash`);
    }
    return known ?? whole;
  });
}
function compileReplacement(source, template) {
  const pattern = compileCapturing(source);
  const parts = parseTemplate(template, pattern);
  const everywhere = new RegExp(pattern.regex, `${pattern.regex.flags}g`);
  if (parts.every((part) => typeof part === "string")) {
    const fixed = parts.join("");
    return (text) => text.replace(everywhere, () => fixed);
  }
  return (text) => {
    let [result, copied] = ["", 0];
    for (const match of text.matchAll(everywhere)) {
      result += text.slice(copied, match.index);
      for (const part of parts) result += typeof part === "string" ? part : pattern.group(match, part.group) ?? "";
      copied = match.index + match[0].length;
    }
    return result + text.slice(copied);
  };
}

export {
  compileReplacement
};
