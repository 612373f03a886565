import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  require_dist
} from "./chunk-LV4CWAE3.js";
import {
  clip,
  formatCount
} from "./chunk-RCERDZPE.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";
import {
  __toESM
} from "./chunk-E6AZRTMP.js";

// src/suite/parse.ts
var import_yaml = __toESM(require_dist(), 1);

// src/suite/tree.ts
function mapTree(entries, place) {
  return { kind: "map", entries: new Map(entries), place };
}
function pick(tree, keys) {
  return mapTree(
    [...tree.entries].filter(([key]) => keys.includes(key)),
    tree.place
  );
}
function omit(tree, keys) {
  return mapTree(
    [...tree.entries].filter(([key]) => !keys.includes(key)),
    tree.place
  );
}
function mergeMaps(base, overlay) {
  if (base.entries.size === 0) return overlay;
  const entries = new Map(base.entries);
  for (const [key, value] of overlay.entries) {
    const under = entries.get(key);
    entries.set(key, under?.kind === "map" && value.kind === "map" ? mergeMaps(under, value) : value);
  }
  return { kind: "map", entries, place: overlay.place };
}
function mapAt(tree, key) {
  const value = tree.entries.get(key);
  return value?.kind === "map" ? value : mapTree([], tree.place);
}
function mapsAt(tree, key) {
  const value = tree.entries.get(key);
  return value?.kind === "list" ? value.items.filter((item) => item.kind === "map") : [];
}
function textAt(tree, key) {
  const value = tree.entries.get(key);
  return value?.kind === "scalar" && !(value.isNull && value.text === "") ? value.text : void 0;
}
function placeAt(tree, path) {
  let current = tree;
  for (const step of path) {
    if (current.kind === "map" && typeof step === "number") continue;
    const next = current.kind === "map" ? current.entries.get(String(step)) : current.kind === "list" ? current.items[Number(step)] : void 0;
    if (!next) break;
    current = next;
  }
  return current.place;
}

// src/suite/parse.ts
var NULL = /^(~|null|Null|NULL|)$/;
var JSON_LITERAL = /^(true|false|null|NaN|-?Infinity|-?\d+(\.\d+)?([eE][+-]?\d+)?)$/;
var JSON_STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
var QUOTE_IT = 'Put the whole value in quotes if it starts with one of { [ ! * & % @ ` or holds ": "';
var CURES = {
  BAD_DQ_ESCAPE: "In double quotes, write \\\\ for a backslash",
  BAD_INDENT: "Check the indentation, and that brackets are closed",
  TAB_AS_INDENT: "Indent with spaces",
  BAD_SCALAR_START: QUOTE_IT,
  BLOCK_AS_IMPLICIT_KEY: `Check the indentation. ${QUOTE_IT}, or write it on the next line after "key: >-"`,
  TAG_RESOLVE_FAILED: QUOTE_IT,
  UNEXPECTED_TOKEN: QUOTE_IT,
  MISSING_CHAR: `Check for a missing comma, colon or closing quote. ${QUOTE_IT}`
};
function blankComments(json) {
  return json.replace(
    JSON_STRING_OR_COMMENT,
    (token) => token.startsWith('"') ? token : token.replace(/[^\n]/g, " ")
  );
}
function tooDeep(place) {
  return new InputError([
    { ...place, message: `values are nested more than ${LIMITS.caseFileNesting} deep. Flatten them` }
  ]);
}
var TreeBuilder = class {
  problems = [];
  lines = new import_yaml.LineCounter();
  #anchors = /* @__PURE__ */ new Map();
  #file;
  #isJson;
  #values = 0;
  #aliasedValues = 0;
  constructor(file, isJson) {
    this.#file = file;
    this.#isJson = isJson;
  }
  placeOf(offset) {
    return { file: this.#file, line: Math.max(1, this.lines.linePos(offset).line) };
  }
  /** Stops at absurd nesting before it costs memory or the stack. `build` counts the levels exactly. */
  *tokensOf(text) {
    const parser = new import_yaml.Parser(this.lines.addNewLine);
    this.lines.addNewLine(0);
    for (const lexeme of new import_yaml.Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length > 2 * LIMITS.caseFileNesting) throw tooDeep(this.placeOf(parser.offset));
    }
    yield* parser.end();
  }
  build(node, place, depth = 0) {
    if (depth > LIMITS.caseFileNesting) throw tooDeep(place);
    if ((0, import_yaml.isAlias)(node)) return this.#follow(node, place);
    const valuesBefore = this.#values++;
    const tree = this.#convert(node, place, depth);
    if (node?.anchor) this.#anchors.set(node.anchor, { tree, values: this.#values - valuesBefore });
    return tree;
  }
  #convert(node, place, depth) {
    if ((0, import_yaml.isScalar)(node)) return this.#scalar(node, place);
    if ((0, import_yaml.isMap)(node)) return this.#map(node, place, depth);
    if (!(0, import_yaml.isSeq)(node)) return { kind: "scalar", text: "", isNull: true, place };
    const items = node.items.map(
      (item) => this.build(item, item.range ? this.placeOf(item.range[0]) : place, depth + 1)
    );
    return { kind: "list", items, place };
  }
  #scalar(node, place) {
    const text = node.source ?? String(node.value);
    const isPlain = node.type === "PLAIN";
    if (this.#isJson && isPlain && !JSON_LITERAL.test(text)) {
      this.problems.push({
        ...place,
        message: `${clip(text, 40)} is not JSON. Put text in double quotes, with commas between values`
      });
    }
    return { kind: "scalar", text, isNull: isPlain && !node.tag && NULL.test(text), place };
  }
  #map(node, place, depth) {
    const [first] = node.items;
    if (node.flow && node.items.length === 1 && first?.value === null && (0, import_yaml.isScalar)(first.key) && first.key.type === "PLAIN") {
      return { kind: "scalar", text: `{${first.key.source}}`, isNull: false, place };
    }
    const own = /* @__PURE__ */ new Map();
    const merged = /* @__PURE__ */ new Map();
    for (const { key, value } of node.items) {
      const keyPlace = key?.range ? this.placeOf(key.range[0]) : place;
      const name = this.build(key, keyPlace, depth + 1);
      const tree = this.build(value, keyPlace, depth + 1);
      if (name.kind !== "scalar") this.problems.push({ ...keyPlace, message: `a key must be text. ${QUOTE_IT}` });
      else if (name.text === "<<") this.#mergeInto(merged, tree);
      else this.#setOnce(own, name.text, tree);
    }
    return merged.size === 0 ? { kind: "map", entries: own, place } : mapTree([...merged, ...own], place);
  }
  #setOnce(entries, key, value) {
    const earlier = entries.get(key);
    if (earlier && !isCommentKey(key)) {
      const message = `\`${key}\` is already set on line ${earlier.place.line}, and one of the two would be lost. Join them, or remove one`;
      this.problems.push({ ...value.place, message });
    }
    entries.set(key, value);
  }
  #mergeInto(entries, source) {
    for (const map of source.kind === "list" ? source.items : [source]) {
      if (map.kind !== "map") this.problems.push({ ...source.place, message: "`<<` needs a map, such as *base" });
      else for (const [key, value] of map.entries) if (!entries.has(key)) entries.set(key, value);
    }
  }
  #follow(alias, place) {
    const anchored = this.#anchors.get(alias.source);
    if (!anchored) {
      this.problems.push({ ...place, message: `*${alias.source} names no anchor that ends above it. ${QUOTE_IT}` });
      return mapTree([], place);
    }
    this.#values += anchored.values;
    this.#aliasedValues += anchored.values;
    if (this.#aliasedValues > LIMITS.aliasedValues) {
      const message = `aliases expand to more than ${formatCount(LIMITS.aliasedValues)} values. Use \`defaults\` or \`extends\` instead`;
      throw new InputError([{ ...place, message }]);
    }
    return { ...anchored.tree, place };
  }
};
function isCommentKey(key) {
  return /^(x-|_|\$)/.test(key);
}
function explainSyntax({ code, message }, isJson) {
  if (isJson)
    return `not valid JSON: ${message}. ${code === "BAD_DQ_ESCAPE" ? CURES[code] : "Check the commas, quotes and brackets"}`;
  return `not valid YAML: ${[message, CURES[code]].filter(Boolean).join(". ")}`;
}
function parseTree(source, file, problems) {
  const isJson = /\.jsonc?$/i.test(file);
  const builder = new TreeBuilder(file, isJson);
  const text = source.replace(/\r\n?/g, "\n");
  const composer = new import_yaml.Composer({ schema: "failsafe", uniqueKeys: false });
  const [document, second] = composer.compose(builder.tokensOf(isJson ? blankComments(text) : text), true, text.length);
  if (!document) return builder.build(null, builder.placeOf(0));
  const unknownTags = document.warnings.filter(
    ({ code, message }) => code === "TAG_RESOLVE_FAILED" && !message.includes("tag:yaml.org")
  );
  const faults = [...document.errors, ...unknownTags].map((error) => ({
    ...builder.placeOf(error.pos[0]),
    message: explainSyntax(error, isJson)
  }));
  if (second) {
    const message = 'not valid YAML: the file holds several documents. Remove the "---" line, or split the file';
    faults.push({ ...builder.placeOf(second.range[0]), message });
  }
  if (faults.length > 0) throw new InputError(faults.filter(({ line }, index) => line !== faults[index - 1]?.line));
  const tree = builder.build(document.contents, builder.placeOf(document.contents?.range[0] ?? 0));
  for (const problem of builder.problems) problems.push(problem);
  return tree;
}

export {
  mapTree,
  pick,
  omit,
  mergeMaps,
  mapAt,
  mapsAt,
  textAt,
  placeAt,
  blankComments,
  isCommentKey,
  parseTree
};
