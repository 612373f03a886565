import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  EXACT,
  NumberTally,
  numberRule
} from "./chunk-OXFH2ZGH.js";
import {
  firstDifference
} from "./chunk-UOC7ET6F.js";
import {
  showStrayBytes
} from "./chunk-LMUXCZ7W.js";
import {
  nearest
} from "./chunk-UVBAGCAO.js";
import {
  clipStart
} from "./chunk-RCERDZPE.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/compare/tree/findings.ts
var OVERFLOW = "other numbers";
var CONTEXT_CHARS = 40;
var STEPS_PER_PROGRESS = 4096;
function fromDifference(expected, actual) {
  if (expected === null || actual === null) return [expected, actual];
  const same = firstDifference(expected, actual);
  if (same <= 2 * CONTEXT_CHARS) return [expected, actual];
  return [expected, actual].map((text) => clipStart(text, same - CONTEXT_CHARS));
}
var HINTS = [
  ["how Unicode composes their accents", (text) => text.normalize()],
  ["white space, which may be a no-break space", (text) => text.replace(/\s/g, "")],
  [
    "characters beyond ASCII. If a file is not UTF-8 or Windows-1252, set `encoding`",
    (text) => text.replace(/[^\0-\x7f]+/g, "?")
  ]
];
var Findings = class {
  #recorder;
  #rule;
  #tallies = /* @__PURE__ */ new Map();
  #scratch;
  #position = () => "";
  #steps = 0;
  #pairs = 0;
  #hinted = /* @__PURE__ */ new Set();
  constructor(options, recorder) {
    this.#recorder = recorder;
    this.#rule = numberRule(options, EXACT);
    this.#scratch = new NumberTally("", this.#rule, () => "");
  }
  /** Call it for each small piece of work. */
  tick() {
    if (++this.#steps % STEPS_PER_PROGRESS === 0) this.#recorder.progress();
  }
  differ(position, diff_type, line, baseline, found) {
    const [expected = null, actual = null] = fromDifference(baseline, found).map(
      (text) => text && showStrayBytes(text.slice(0, LIMITS.differenceChars + 1))
    );
    this.#recorder.differ({ position, expected, actual, diff_type });
    if (baseline !== null && found !== null && ++this.#pairs <= LIMITS.listedDifferences)
      this.#hint(position, baseline, found);
    this.#noteLine(line);
  }
  /** Judges two numbers, and records nothing. */
  areClose(baseline, actual) {
    return baseline === actual || this.#scratch.addTexts(baseline, actual, 0) === true;
  }
  /** `kind` is the path without its indices. */
  numbers(kind, position, line, baseline, actual) {
    const name = this.#tallies.has(kind) || this.#tallies.size < LIMITS.numberPaths ? kind : OVERFLOW;
    const set = this.#tallies.get(name) ?? this.#open(name);
    const { tally } = set;
    const index = set.count++;
    if (baseline === actual) {
      tally.addEqual(1);
      return;
    }
    this.#position = position;
    if (tally.addTexts(baseline, actual, index)) return;
    tally.examples.length = 0;
    this.#recorder.differ(
      { position: position(), expected: baseline, actual, diff_type: "value", source: "numbers" },
      0
    );
    this.#noteLine(line);
  }
  finish() {
    for (const { tally } of this.#tallies.values()) this.#recorder.numbers(tally);
  }
  #hint(position, baseline, actual) {
    const [hint] = HINTS.find(([, even]) => even(baseline) === even(actual)) ?? [];
    if (hint === void 0 || this.#hinted.has(hint)) return;
    this.#hinted.add(hint);
    this.#recorder.warn(`${position}: the values differ only in ${hint}`);
  }
  #open(name) {
    const positionOf = () => this.#position() === name ? "" : this.#position();
    const set = { tally: new NumberTally(name, this.#rule, positionOf), count: 0 };
    this.#tallies.set(name, set);
    return set;
  }
  #noteLine(line) {
    this.#recorder.baselineLine = Math.min(line, this.#recorder.baselineLine ?? line);
  }
};

// src/compare/tree/ignore.ts
var ANY_DEPTH = "any depth";
function nameMatcher(pattern) {
  const [first = "", ...middle] = pattern.split("*");
  const last = middle.pop();
  if (last === void 0) return (name) => name === pattern;
  return (name) => {
    let end = first.length;
    for (const part of middle) {
      const at = name.indexOf(part, end);
      if (at < 0) return false;
      end = at + part.length;
    }
    return name.startsWith(first) && name.endsWith(last) && end <= name.length - last.length;
  };
}
function advance(segments, step) {
  const [first] = segments;
  if (first === void 0) return [[]];
  if (first === ANY_DEPTH) return [segments, ...advance(segments.slice(1), step)];
  return first(step) ? [segments.slice(1)] : [];
}
var IgnorePaths = class {
  root;
  #syntax;
  #unmatched;
  #seen = /* @__PURE__ */ new Set();
  constructor(texts = [], syntax) {
    const rests = texts.map((text) => {
      const segments = syntax.parse(text);
      if (segments?.some((segment) => segment !== ANY_DEPTH)) return { text, segments };
      const fault = segments ? "leaves nothing to compare" : "is no path";
      throw new InputError(`\`ignore\`: "${text}" ${fault}. Write paths such as ${syntax.examples}`);
    });
    this.root = { path: "", rests };
    this.#syntax = syntax;
    this.#unmatched = new Set(texts);
  }
  /** Undefined if the step leads to something that is ignored, or starts from there. */
  enter(scope, step) {
    if (!scope || this.root.rests.length === 0) return scope;
    const rests = [];
    for (const { text, segments: before } of scope.rests) {
      for (const segments of advance(before, step)) {
        if (!rests.some((rest) => rest.text === text && rest.segments.length === segments.length))
          rests.push({ text, segments });
      }
    }
    const isCollecting = this.#unmatched.size > 0 && this.#seen.size < LIMITS.suggestedPaths;
    const path = isCollecting ? this.#syntax.join(scope.path, step) : "";
    if (isCollecting) this.#seen.add(path);
    const complete = rests.filter(({ segments }) => segments.length === 0);
    for (const { text } of complete) this.#unmatched.delete(text);
    return complete.length > 0 ? void 0 : { path, rests };
  }
  /** Once both files are read. */
  warnings() {
    return [...this.#unmatched].map((text) => {
      const near = nearest(text, this.#seen, 3);
      return `\`ignore\`: "${text}" matches nothing that is compared${near.length > 0 ? `. The nearest paths: ${near.join(", ")}` : ""}`;
    });
  }
};

// src/compare/tree/align.ts
function queueOf(items) {
  let next = 0;
  return { peek: (ahead) => items[next + ahead], take: () => items[next++] };
}
var Aligner = class {
  #likenesses;
  #searchesLeft = LIMITS.alignmentSearches;
  /**
   * The first likeness must hold for any two items that would pass: items are then left unpaired only in lists that
   * differ anyway, and no verdict rests on the search. The others are weaker, for items that also changed.
   */
  constructor(...likenesses) {
    this.#likenesses = likenesses;
  }
  *matches(baseline, actual) {
    for (; ; ) {
      const [left, right] = [baseline.peek(0), actual.peek(0)];
      if (left === void 0 && right === void 0) return;
      const shift = left === void 0 || right === void 0 ? 0 : this.#shift(baseline, actual);
      if (shift === 0) yield [baseline.take(), actual.take()];
      for (let count = 0; count < shift; count++) yield [baseline.take(), void 0];
      for (let count = 0; count > shift; count--) yield [void 0, actual.take()];
    }
  }
  /** How many items the baseline has in excess at this point; negative for the actual list. */
  #shift(baseline, actual) {
    if (this.#searchesLeft <= 0) return 0;
    if (baseline.peek(1) === void 0 && actual.peek(1) === void 0) return 0;
    for (const likeness of this.#likenesses) {
      const alike = (inBaseline, inActual) => {
        const [left, right] = [baseline.peek(inBaseline), actual.peek(inActual)];
        return left !== void 0 && right !== void 0 && likeness(left, right);
      };
      if (alike(0, 0)) return 0;
      if (likeness === this.#likenesses[0]) this.#searchesLeft--;
      for (let ahead = 1; ahead <= LIMITS.alignmentItems; ahead++) {
        const shift = alike(ahead, 0) ? ahead : alike(0, ahead) ? -ahead : 0;
        if (shift !== 0 && endsShifted(baseline, actual, shift)) return shift;
        if (alike(ahead, ahead)) return 0;
        if (shift !== 0 && alike(Math.max(shift, 0) + 1, Math.max(-shift, 0) + 1)) return shift;
      }
    }
    return 0;
  }
};
function endsShifted(baseline, actual, shift) {
  const [longer, shorter] = shift > 0 ? [baseline, actual] : [actual, baseline];
  let length = 0;
  while (length < LIMITS.alignmentItems && shorter.peek(length) !== void 0) length++;
  return shorter.peek(length) === void 0 && longer.peek(length) !== void 0;
}

export {
  Findings,
  ANY_DEPTH,
  nameMatcher,
  IgnorePaths,
  queueOf,
  Aligner
};
