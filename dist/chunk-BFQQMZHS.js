import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/pattern/tree.ts
var NEWLINE = 10;
function descendants(node) {
  if ("items" in node) return [node, ...node.items.flatMap(descendants)];
  return "body" in node ? [node, ...descendants(node.body)] : [node];
}
function takesNewline({ negated, ranges, categories }) {
  const listed = ranges.some(([from, to]) => from <= NEWLINE && NEWLINE <= to) || categories.some(({ letter }) => "sDW".includes(letter));
  return listed !== negated;
}
var NO_WIDTH = { min: 0, max: 0, breaks: 0 };
function addWidths(a, b) {
  return { min: a.min + b.min, max: a.max + b.max, breaks: a.breaks + b.breaks };
}
function eitherWidth(a, b) {
  return { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max), breaks: Math.max(a.breaks, b.breaks) };
}
var times = (a, b) => a === 0 || b === 0 ? 0 : a * b;
function widthOf(node) {
  switch (node.kind) {
    case "set":
      return { min: 1, max: 1, breaks: takesNewline(node) ? 1 : 0 };
    case "sequence":
      return node.items.map(widthOf).reduce(addWidths, NO_WIDTH);
    case "choice":
      return node.items.map(widthOf).reduce(eitherWidth);
    case "group":
    case "atomic":
      return widthOf(node.body);
    case "repeat": {
      const { min, max, breaks } = widthOf(node.body);
      return { min: min * node.min, max: times(max, node.max), breaks: times(breaks, node.max) };
    }
    case "reference":
      return node.width;
    default:
      return NO_WIDTH;
  }
}
var ANCHOR_CHARS = 2;
var units = (characters) => 2 * (characters + ANCHOR_CHARS);
function totalWidth(tree, counts) {
  return descendants(tree).map((node) => "body" in node && counts(node) ? widthOf(node.body) : NO_WIDTH).reduce(addWidths, NO_WIDTH);
}

// src/pattern/differences.ts
function hasEmptyRound(node) {
  if (node.kind !== "repeat" || node.min === node.max) return false;
  return widthOf(node.body).min === 0;
}
var holdsEmptyRound = (node) => descendants(node).some(hasEmptyRound);
var EMPTY_ROUND = "a repeated part that can match nothing, as in (a*)*, is not supported";
function settledAfter(node, before) {
  switch (node.kind) {
    case "reference":
      if (before.includes(node.number)) return before;
      throw new Error(
        `a reference to group ${node.number}, which may not have matched, is not supported; write the alternatives with |`
      );
    case "sequence":
      return node.items.reduce((settled, item) => settledAfter(item, settled), before);
    case "choice":
      for (const item of node.items) settledAfter(item, before);
      return before;
    case "group":
      return [...settledAfter(node.body, before), node.number];
    case "atomic":
      if (holdsEmptyRound(node)) throw new Error(`${EMPTY_ROUND} in an atomic group or a possessive repeat`);
      return settledAfter(node.body, before);
    case "repeat": {
      const after = settledAfter(node.body, before);
      return node.min === 0 || hasEmptyRound(node) ? before : after;
    }
    case "look": {
      if (node.behind) {
        for (const part of descendants(node)) if (part.kind === "reference") settledAfter(part, before);
      }
      const after = settledAfter(node.body, before);
      return node.negated || holdsEmptyRound(node) || node.behind && repeatedGroups(node).length > 0 ? before : after;
    }
    default:
      return before;
  }
}
var groupsIn = (node) => descendants(node).flatMap((part) => part.kind === "group" ? [part.number] : []);
function repeatedGroups(node) {
  return descendants(node).flatMap((part) => part.kind === "repeat" && part.max > 1 ? groupsIn(part) : []);
}
function requireSameVerdict(tree) {
  settledAfter(tree, []);
}
function requireSameGroups(tree) {
  requireSameVerdict(tree);
  if (holdsEmptyRound(tree)) throw new Error(`${EMPTY_ROUND} where the matched text is used`);
  const all = groupsIn(tree);
  for (const node of descendants(tree)) {
    const repeated = node.kind === "repeat" && node.max > 1;
    if (!repeated && !(node.kind === "look" && node.behind)) continue;
    const inside = groupsIn(node);
    const outside = all.filter((group) => !inside.includes(group));
    const settled = settledAfter(repeated ? node.body : node, outside);
    const unsure = inside.find((group) => !settled.includes(group));
    if (unsure !== void 0)
      throw new Error(`group ${unsure} is repeated in a way that is not supported; use (?:...)`);
  }
}
function flagsFor(tree) {
  const parts = descendants(tree);
  if (!parts.some((part) => part.kind === "reference" && part.folding !== "none")) return "u";
  const narrow = (part) => "folding" in part && part.folding !== "unicode" || part.kind === "boundary" && part.ascii;
  if (parts.some(narrow)) throw new Error("a reference can ignore case only under a leading (?i), without (?a)");
  return "iu";
}

// src/pattern/characters.ts
var CONTROLS = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
var HEX_DIGITS = { x: 2, u: 4, U: 8 };
var codePoint = (character2) => character2.codePointAt(0) ?? 0;
function readHex(scanner, letter, digits) {
  const hex = scanner.take(new RegExp(`[\\da-fA-F]{${digits}}`, "y"));
  if (!hex) scanner.fail(`\\${letter} needs ${digits} hexadecimal digits; write \\\\ for a backslash`);
  const value = Number.parseInt(hex[0], 16);
  return value <= 1114111 ? value : scanner.fail(`\\${letter}${hex[0]} is not a character`);
}
function readEscape(scanner, ascii) {
  const octal = scanner.take(/[0-7]{1,3}/y)?.[0];
  if (octal !== void 0) {
    const value = Number.parseInt(octal, 8);
    return value <= 255 ? value : scanner.fail(`\\${octal} is past \\377`);
  }
  const letter = scanner.next("a backslash ends the pattern; write \\\\ for a backslash");
  if ("dDsSwW".includes(letter)) return { letter, ascii };
  const digits = HEX_DIGITS[letter];
  if (digits !== void 0) return readHex(scanner, letter, digits);
  if (letter === "N") scanner.fail("\\N{name} is not supported; write the character itself, or \\uXXXX");
  if (!/[a-zA-Z\d]/.test(letter)) return codePoint(letter);
  return CONTROLS[letter] ?? scanner.fail(`\\${letter} is not a known escape; write \\\\ for a backslash`);
}
function membersOf(member) {
  return typeof member === "number" ? { ranges: [[member, member]], categories: [] } : { ranges: [], categories: [member] };
}
function readClass(scanner, ascii) {
  const readMember = () => scanner.eat("\\") ? readEscape(scanner, ascii) : codePoint(scanner.next("[ is not closed; write \\[ for a bracket"));
  const negated = scanner.eat("^");
  const ranges = [];
  const categories = [];
  do {
    const from = readMember();
    if (!scanner.sees("-]") && scanner.eat("-")) {
      const to = readMember();
      if (typeof from !== "number" || typeof to !== "number" || from > to) {
        scanner.fail("a range must run from one character up to another; write \\- for a hyphen");
      }
      ranges.push([from, to]);
    } else if (typeof from === "number") ranges.push([from, from]);
    else categories.push(from);
  } while (!scanner.eat("]"));
  return { negated, ranges, categories };
}

// src/pattern/fold.ts
var LAST_CASED = 131071;
function familiesUpTo(last) {
  const byCapital = /* @__PURE__ */ new Map();
  for (let code = 0; code <= last; code++) {
    const character2 = String.fromCodePoint(code);
    if (!new RegExp("\\p{Changes_When_Casemapped}", "u").test(character2)) continue;
    const capital = String.fromCodePoint(codePoint(character2.toLowerCase())).toUpperCase();
    byCapital.set(capital, [...byCapital.get(capital) ?? [], code]);
  }
  return [...byCapital.values()];
}
var families = { none: [] };
function withOtherCases(ranges, folding) {
  families[folding] ??= familiesUpTo(folding === "ascii" ? 127 : LAST_CASED);
  const listed = (code) => ranges.some(([from, to]) => from <= code && code <= to);
  const others = families[folding].filter((family) => family.some(listed)).flat();
  return [...ranges, ...others.filter((code) => !listed(code)).map((code) => [code, code])];
}

// src/pattern/emit.ts
var ANY = "[\\s\\S]";
var ANCHORS = {
  start: "^",
  end: "$",
  lineStart: "(?<=^|\\n)",
  lineEnd: "(?=\\n|$)",
  finalLineEnd: "(?=\\n?$)"
};
var ASCII_MEMBERS = { d: "0-9", s: " \\t-\\r", w: "a-zA-Z0-9_" };
var UNICODE_MEMBERS = {
  d: "\\p{Nd}",
  s: "\\p{White_Space}\\x1c-\\x1f",
  w: "\\p{L}\\p{N}_"
};
function categoryMembers({ letter, ascii }) {
  return (ascii ? ASCII_MEMBERS : UNICODE_MEMBERS)[letter.toLowerCase()] ?? "";
}
function character(code) {
  const plain = String.fromCodePoint(code);
  return /\w/.test(plain) ? plain : `\\u{${code.toString(16)}}`;
}
function emitSet({ negated, ranges, categories, folding }) {
  const isComplement = ({ letter }) => "DSW".includes(letter);
  const listed = [
    ...withOtherCases(ranges, folding).map(([from, to]) => character(from) + (from === to ? "" : `-${character(to)}`)),
    ...categories.filter((category) => !isComplement(category)).map(categoryMembers)
  ].join("");
  const complements = categories.filter(isComplement).map(categoryMembers);
  if (complements.length === 0) return `[${negated ? "^" : ""}${listed}]`;
  const parts = [...complements.map((members) => `[^${members}]`), ...listed === "" ? [] : [`[${listed}]`]];
  const none = `(?!${parts.join("|")})`;
  if (negated) return `(?:${none}${ANY})`;
  return parts.length === 1 ? parts.join("") : `(?:(?!${none})${ANY})`;
}
function emitBoundary(negated, ascii) {
  const word = `[${categoryMembers({ letter: "w", ascii })}]`;
  const [afterWord, afterOther] = negated ? ["=", "!"] : ["!", "="];
  return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
}
function emit(tree) {
  let atomicGroups = 0;
  function write(node, backwards) {
    switch (node.kind) {
      case "set":
        return emitSet(node);
      case "anchor":
        return ANCHORS[node.at];
      case "boundary":
        return emitBoundary(node.negated, node.ascii);
      case "sequence":
        return node.items.map((item) => write(item, backwards)).join("");
      case "choice":
        return `(?:${node.items.map((item) => write(item, backwards)).join("|")})`;
      case "group":
        return `(?<g${node.number}>${write(node.body, backwards)})`;
      case "reference":
        return `\\k<g${node.number}>`;
      case "look":
        return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${write(node.body, node.behind)})`;
      case "repeat": {
        const max = node.max === Infinity ? "" : node.max;
        return `(?:${write(node.body, backwards)}){${node.min},${max}}${node.lazy ? "?" : ""}`;
      }
      case "atomic": {
        if (backwards) return write(node.body, backwards);
        const name = `a${++atomicGroups}`;
        return `(?=(?<${name}>${write(node.body, backwards)}))\\k<${name}>`;
      }
    }
  }
  return (widthOf(tree).min === 0 ? `(?:^|(?<=${ANY}))` : "") + write(tree, false);
}

// src/pattern/scanner.ts
var Scanner = class {
  #source;
  #index = 0;
  constructor(source) {
    this.#source = source;
  }
  get done() {
    return this.#index >= this.#source.length;
  }
  sees(text) {
    return this.#source.startsWith(text, this.#index);
  }
  eat(text) {
    const seen = this.sees(text);
    if (seen) this.#index += text.length;
    return seen;
  }
  /** Takes what a sticky expression matches here. */
  take(expression) {
    expression.lastIndex = this.#index;
    const match = expression.exec(this.#source);
    if (match) this.#index += match[0].length;
    return match;
  }
  /** The next character, or `reason` as an error at the end of the source. */
  next(reason) {
    return this.take(/./suy)?.[0] ?? this.fail(reason);
  }
  fail(reason) {
    throw new Error(`${reason} (near character ${Math.max(1, this.#index)})`);
  }
};

// src/pattern/parse.ts
var REPEATS = {
  "*": [0, Infinity],
  "+": [1, Infinity],
  "?": [0, 1]
};
function foldingOf(flags) {
  if (!flags.includes("i")) return "none";
  return flags.includes("a") ? "ascii" : "unicode";
}
var Parser = class {
  #scanner;
  #groupNumbers = /* @__PURE__ */ new Map();
  #closedGroups = /* @__PURE__ */ new Map();
  #groupCount = 0;
  #depth = 0;
  constructor(source) {
    this.#scanner = new Scanner(source);
  }
  parse() {
    let flags = "";
    for (; ; ) {
      this.#skipComments(flags);
      const leading = this.#scanner.take(/\(\?([aimsux]+)\)/y);
      if (!leading) break;
      flags += leading[1];
    }
    const tree = this.#choice(this.#withFlags("", flags, ""));
    if (this.#scanner.eat(")")) this.#scanner.fail(") closes no group; write \\) for a parenthesis");
    return { tree, groupCount: this.#groupCount, groupNumbers: this.#groupNumbers };
  }
  #withFlags(flags, on, off) {
    if (on.includes("a") && on.includes("u") || [...off].some((flag) => on.includes(flag))) {
      this.#scanner.fail("the flags contradict each other");
    }
    const dropped = on.includes("u") ? `${off}a` : off;
    return [...flags, ...on].filter((flag) => !dropped.includes(flag)).join("");
  }
  #skipComments(flags) {
    const verbose = flags.includes("x");
    while (this.#scanner.take(/\(\?#(\\.|[^\\)])*\)/sy) || verbose && this.#scanner.take(/[ \t-\r]+|#(\\.|[^\\\n])*/sy)) ;
  }
  #choice(flags) {
    const first = this.#sequence(flags);
    const items = [first];
    while (this.#scanner.eat("|")) items.push(this.#sequence(flags));
    return items.length === 1 ? first : { kind: "choice", items };
  }
  #sequence(flags) {
    const scanner = this.#scanner;
    const items = [];
    let repeatable = false;
    for (this.#skipComments(flags); !scanner.done && !scanner.sees("|") && !scanner.sees(")"); this.#skipComments(flags)) {
      const bounds = this.#bounds();
      if (bounds) {
        const body = items.pop();
        if (!body || !repeatable) scanner.fail("there is nothing to repeat; put \\ before a plain *, +, ? or {");
        items.push(this.#repeat(body, ...bounds));
        repeatable = false;
      } else {
        const atom = this.#atom(flags);
        items.push(atom);
        repeatable = atom.kind !== "anchor" && atom.kind !== "boundary";
      }
    }
    return { kind: "sequence", items };
  }
  #bounds() {
    const match = this.#scanner.take(/[*+?]|\{(?!\})(\d*)(?:,(\d*))?\}/y);
    if (!match) return void 0;
    const [whole, min = "", max = min] = match;
    const bounds = REPEATS[whole] ?? [Number(min), max === "" ? Infinity : Number(max)];
    if (bounds[0] > bounds[1]) this.#scanner.fail(`${whole} has its larger number first`);
    if (Math.max(Number(min), Number(max)) >= 2 ** 31) this.#scanner.fail(`${whole} repeats too often`);
    return bounds;
  }
  #repeat(body, min, max) {
    if (!this.#scanner.eat("+")) return { kind: "repeat", min, max, lazy: this.#scanner.eat("?"), body };
    const round = body.kind === "set" ? body : { kind: "atomic", body };
    return { kind: "atomic", body: { kind: "repeat", min, max, lazy: false, body: round } };
  }
  #atom(flags) {
    const scanner = this.#scanner;
    const ascii = flags.includes("a");
    const set = { kind: "set", negated: false, ranges: [], categories: [], folding: foldingOf(flags) };
    const character2 = scanner.next("the pattern ends too early");
    switch (character2) {
      case "(":
        return this.#group(flags);
      case "[":
        return { ...set, ...readClass(scanner, ascii) };
      case ".":
        return { ...set, negated: true, ...flags.includes("s") ? {} : membersOf(NEWLINE) };
      case "^":
        return { kind: "anchor", at: flags.includes("m") ? "lineStart" : "start" };
      case "$":
        return { kind: "anchor", at: flags.includes("m") ? "lineEnd" : "finalLineEnd" };
      case "\\":
        return this.#specialEscape(flags) ?? { ...set, ...membersOf(readEscape(scanner, ascii)) };
      default:
        return { ...set, ...membersOf(codePoint(character2)) };
    }
  }
  #specialEscape(flags) {
    if (this.#scanner.eat("A")) return { kind: "anchor", at: "start" };
    if (this.#scanner.take(/[Zz]/y)) return { kind: "anchor", at: "end" };
    const boundary = this.#scanner.take(/[bB]/y);
    if (boundary) return { kind: "boundary", negated: boundary[0] === "B", ascii: flags.includes("a") };
    const reference = this.#scanner.take(/(?![0-7]{3})[1-9]\d?|k<([^>]*)>/y);
    return reference ? this.#reference(reference[1] ?? Number(reference[0]), flags) : void 0;
  }
  #reference(group, flags) {
    const number = typeof group === "number" ? group : this.#groupNumbers.get(group) ?? 0;
    const width = this.#closedGroups.get(number) ?? this.#scanner.fail(`no group ${group} ends before the reference to it`);
    return { kind: "reference", number, width, folding: foldingOf(flags) };
  }
  #group(flags) {
    const scanner = this.#scanner;
    if (!scanner.eat("?")) return this.#capture(flags);
    if (scanner.eat(">")) return { kind: "atomic", body: this.#body(flags) };
    const look = scanner.take(/(<?)([=!])/y);
    if (look) return this.#look(look[1] === "<", look[2] === "!", flags);
    const name = scanner.take(/P?<([^>]*)>/y)?.[1];
    if (name !== void 0) return this.#capture(flags, name);
    const referred = scanner.take(/P=([^)]*)\)/y)?.[1];
    if (referred !== void 0) return this.#reference(referred, flags);
    const scoped = scanner.take(/([aimsux]*)(?:-([imsx]+))?:/y);
    if (scoped) return this.#body(this.#withFlags(flags, scoped[1] ?? "", scoped[2] ?? ""));
    if (scanner.take(/[aimsux]+\)/y)) scanner.fail("flags must come first; write (?i:...) for a part of the pattern");
    if (scanner.sees("(")) scanner.fail("conditional groups are not supported; write the alternatives with |");
    return scanner.fail("(? starts no known kind of group");
  }
  #look(behind, negated, flags) {
    const body = this.#body(flags);
    const { min, max } = widthOf(body);
    if (behind && min !== max) this.#scanner.fail("a look-behind must have a fixed length");
    return { kind: "look", behind, negated, body };
  }
  #capture(flags, name) {
    const number = ++this.#groupCount;
    if (name !== void 0) {
      if (!new RegExp("^[\\p{XIDS}_]\\p{XIDC}*$", "u").test(name)) this.#scanner.fail(`"${name}" cannot name a group`);
      if (this.#groupNumbers.has(name)) this.#scanner.fail(`two groups are named ${name}`);
      this.#groupNumbers.set(name, number);
    }
    const body = this.#body(flags);
    this.#closedGroups.set(number, widthOf(body));
    return { kind: "group", number, body };
  }
  #body(flags) {
    if (++this.#depth > LIMITS.patternNesting)
      this.#scanner.fail(`groups nest more than ${LIMITS.patternNesting} deep`);
    const body = this.#choice(flags);
    if (!this.#scanner.eat(")")) this.#scanner.fail("( is not closed; write \\( for a parenthesis");
    this.#depth--;
    return body;
  }
};
function parsePattern(source) {
  return new Parser(source).parse();
}

// src/pattern/trim.ts
function trimEnd(node, end) {
  switch (node.kind) {
    case "repeat":
      if (node.min === 0) return { kind: "sequence", items: [] };
      return node.min === 1 ? trimEnd(node.body, end) : { ...node, max: node.min };
    case "group":
      return trimEnd(node.body, end);
    case "choice":
      return { kind: "choice", items: node.items.map((item) => trimEnd(item, end)) };
    case "sequence": {
      const items = [...node.items];
      const take = () => end === "front" ? items.shift() : items.pop();
      for (let outer = take(); outer; outer = take()) {
        const rest = trimEnd(outer, end);
        if (rest.kind === "sequence" && rest.items.length === 0) continue;
        return { kind: "sequence", items: end === "front" ? [rest, ...items] : [...items, rest] };
      }
      return { kind: "sequence", items };
    }
    default:
      return node;
  }
}
function trimForSearch(tree) {
  if (descendants(tree).some(({ kind }) => kind === "reference")) return tree;
  return trimEnd(trimEnd(tree, "front"), "back");
}

// src/pattern/compile.ts
function searchTree(source) {
  const { tree } = parsePattern(source);
  requireSameVerdict(tree);
  return trimForSearch(tree);
}
function toRegExp(tree, suffix = "", flags = "") {
  const source = emit(tree) + suffix;
  const allFlags = flagsFor(tree) + flags;
  try {
    return new RegExp(source, allFlags);
  } catch (cause) {
    throw new Error("the pattern is too large", { cause });
  }
}
function compilePattern(source) {
  return toRegExp(searchTree(source));
}
function compileCapturing(source) {
  const { tree, groupCount, groupNumbers } = parsePattern(source);
  requireSameGroups(tree);
  return {
    regex: toRegExp(tree),
    groupCount,
    groupNames: [...groupNumbers.keys()],
    group: (match, group) => group === 0 ? match[0] : match.groups?.[`g${typeof group === "string" ? groupNumbers.get(group) : group}`]
  };
}
var atEveryLine = (source) => `(?m)${source}`;

export {
  descendants,
  addWidths,
  widthOf,
  ANCHOR_CHARS,
  units,
  totalWidth,
  ANY,
  parsePattern,
  searchTree,
  toRegExp,
  compilePattern,
  compileCapturing,
  atEveryLine
};
