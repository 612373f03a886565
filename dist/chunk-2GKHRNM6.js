import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  callWithin
} from "./chunk-EQSLTCGK.js";
import {
  mapValues
} from "./chunk-UMPAMI3D.js";
import {
  refusingExit
} from "./chunk-O62W7GIA.js";
import {
  compareOptionsSchema
} from "./chunk-IRDMQJKD.js";
import {
  didYouMean
} from "./chunk-UVBAGCAO.js";
import {
  namedValues
} from "./chunk-LOOQ3EDN.js";
import {
  ZodObject,
  _null,
  array,
  coerce_exports,
  custom,
  object,
  strictObject,
  string,
  union
} from "./chunk-6CBYL5QN.js";
import {
  explainIssue
} from "./chunk-6OOJUEQN.js";
import {
  FORMATS
} from "./chunk-7E2BZN4J.js";
import {
  clip,
  formatSeconds
} from "./chunk-RCERDZPE.js";
import {
  InputError,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/plugins/call.ts
import { inspect, isDeepStrictEqual } from "node:util";

// src/run/halt.ts
import { setMaxListeners } from "node:events";
var LONGEST_TIMER_MS = 2 ** 31 - 1;
var Halt = class _Halt extends Error {
  status;
  failures;
  constructor(status, failures) {
    super(failures[0]?.message);
    this.status = status;
    this.failures = failures;
  }
  static at(place, status, message) {
    return new _Halt(status, [{ file: place.file, line: place.line, message }]);
  }
  /** The same, with words before each failure's headline. */
  about(subject) {
    return new _Halt(
      this.status,
      this.failures.map((failure) => ({ ...failure, message: `${subject}: ${failure.message}` }))
    );
  }
  adding(evidence) {
    return new _Halt(
      this.status,
      this.failures.map((failure) => ({ ...failure, message: failure.message + evidence }))
    );
  }
  /** With likely causes under the first failure. */
  hinting(hints) {
    const [first, ...others] = this.failures;
    return first ? new _Halt(this.status, [{ ...first, message: [first.message, ...hints].join("\n  ") }, ...others]) : this;
  }
  /** A fault in preparing a case says nothing of the program under test. */
  asObstacle() {
    return this.status === "cancelled" ? this : new _Halt("error", this.failures);
  }
  /** Anything unforeseen means that the case could not be run. */
  static from(error, place) {
    if (error instanceof _Halt) return error;
    if (!(error instanceof InputError)) return _Halt.at(place, "error", messageOf(error));
    return new _Halt(
      "error",
      error.problems.map((problem) => ({ ...place, ...problem }))
    );
  }
};
var Watch = class {
  #controller = new AbortController();
  signal = this.#controller.signal;
  #releases = [];
  constructor(parent, reason = () => parent?.reason) {
    setMaxListeners(0, this.signal);
    if (!parent) return;
    const follow = () => this.#controller.abort(reason());
    if (parent.aborted) follow();
    parent.addEventListener("abort", follow);
    this.#releases.push(() => parent.removeEventListener("abort", follow));
  }
  halt(reason) {
    this.#controller.abort(reason);
  }
  after(seconds, reason) {
    if (seconds === null || seconds === void 0) return this;
    const timer = setTimeout(() => this.halt(reason(seconds)), Math.min(seconds * 1e3, LONGEST_TIMER_MS));
    this.#releases.push(() => clearTimeout(timer));
    return this;
  }
  /** As `after`, counted from now or from when `signal` aborts, whichever is later. */
  afterAbort(signal, seconds, reason) {
    const start = () => this.after(seconds, reason);
    if (signal.aborted) start();
    signal.addEventListener("abort", start);
    this.#releases.push(() => signal.removeEventListener("abort", start));
  }
  every(milliseconds, look) {
    const timer = setInterval(look, milliseconds);
    this.#releases.push(() => clearInterval(timer));
  }
  timeout(seconds, place) {
    return this.after(
      seconds,
      (limit) => Halt.at(place, "timeout", `stopped at its timeout of ${formatSeconds(limit)}`)
    );
  }
  /** Runs `work`, then lets go of the parent and the timers. */
  async during(work) {
    try {
      this.signal.throwIfAborted();
      return await work(this.signal);
    } finally {
      this.release();
    }
  }
  release() {
    for (const release of this.#releases) release();
  }
};
function unlessAborted(promise, signal) {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

// src/plugins/call.ts
function isSameSource(a, b) {
  return a.url === b.url && isDeepStrictEqual(a.options, b.options);
}
function showValue(value) {
  return clip(inspect(value, { breakLength: Infinity }), LIMITS.evidenceChars);
}
async function callPlugin({ name, seconds }, part, work, parent) {
  const late = new Error(`it did not finish in ${formatSeconds(seconds)}`);
  const clock = new AbortController();
  const timer = setTimeout(() => clock.abort(late), seconds * 1e3);
  const start = (stopped) => {
    const signal = AbortSignal.any([stopped, clock.signal]);
    const started = callWithin(seconds, late, () => work(signal));
    return unlessAborted(Promise.resolve(started), signal);
  };
  try {
    return await refusingExit(() => new Watch(parent).during(start), name);
  } catch (error) {
    parent?.throwIfAborted();
    throw pluginFault(name, part, error);
  } finally {
    clearTimeout(timer);
  }
}
function pluginFault(name, part, error) {
  const reason = error instanceof Error || typeof error === "string" ? messageOf(error) : showValue(error);
  return new Error(`the plugin ${name} failed ${part}: ${reason}`);
}

// src/plugins/module.ts
var callable = custom((value) => typeof value === "function", "must be a function");
var KEY = /^(?!x-)[A-Za-z][\w-]*$/;
var KEY_RULE = "must start with a letter, but not with x-, and hold only letters, digits, _ and -";
var named = (item) => namedValues(KEY, KEY_RULE, item);
var extensions = array(string().regex(/^\.[^.A-Z\s]+$/, "must be a dot and a lower-case ending, such as .png"));
var pluginSchema = strictObject({
  setup: callable,
  teardown: callable,
  checks: named(callable),
  comparers: named(
    strictObject({
      extensions: extensions.optional(),
      options: array(string().regex(KEY, KEY_RULE)).optional(),
      compare: callable
    })
  ),
  reporters: array(object({ name: string().min(1), onEvent: callable })),
  formats: named(strictObject({ extensions: extensions.min(1), parse: callable }))
}).partial();
function describeIssue(issue) {
  if (issue.code !== "unrecognized_keys") return explainIssue(issue);
  const known = issue.inst instanceof ZodObject ? Object.keys(issue.inst.shape) : [];
  return issue.keys.map((key) => `has the unknown key \`${key}\`${didYouMean(key, known)}`).join(", and ");
}
function readShape(schema, value, what) {
  const parsed = schema.safeParse(value, { error: describeIssue });
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(
    ({ path, message }) => `${path.length > 0 ? `\`${path.join(".")}\` in ` : ""}${what} ${message}`
  );
  throw new Error(faults.join("; "));
}
function assertPlugin(value) {
  const parts = Object.keys(pluginSchema.shape).join(", ");
  if (typeof value !== "object" || value === null)
    throw new Error(`its default export gives ${showValue(value)}. Export an object with any of ${parts}`);
  if (Object.values(readShape(pluginSchema, value, "its default export")).every((part) => part === void 0))
    throw new Error(`its default export is empty. Give it any of ${parts}`);
}
async function importPlugin({ url, options }) {
  const { default: exported } = await import(url);
  const main = exported?.__esModule ? exported.default : exported;
  const plugin = typeof main === "function" ? await main(options) : main;
  assertPlugin(plugin);
  return plugin;
}

// src/plugins/comparers.ts
var side = union([_null(), coerce_exports.string()]).default(null);
var differenceSchema = strictObject({
  position: coerce_exports.string().default(""),
  expected: side,
  actual: side,
  diff_type: string().default("content")
});
var RESERVED = ["actual", "baseline", "plugins"];
function findingsFor(recorder) {
  return {
    differ: (difference) => recorder.differ(readShape(differenceSchema, difference, "the difference")),
    warn: (message) => recorder.warn(String(message)),
    progress: recorder.progress
  };
}
function guardComparer({ name }, type, comparer) {
  const { extensions: extensions2, options: keys = [] } = comparer;
  const taken = type === "auto" ? type : keys.find((key) => RESERVED.includes(key));
  if (taken) throw new Error(`the name \`${taken}\` is already built in. Rename it`);
  return {
    extensions: extensions2,
    options: keys,
    async compare(pair, options, recorder) {
      const own = Object.entries(options).filter(([key]) => key === "encoding" || keys.includes(key));
      try {
        const answer = await comparer.compare(pair, Object.fromEntries(own), findingsFor(recorder));
        if (answer !== void 0)
          throw new Error(
            `it returned ${showValue(answer)}. Return nothing, and call findings.differ() for a difference`
          );
      } catch (error) {
        throw pluginFault(name, `in its comparer \`${type}\``, error);
      }
    }
  };
}
function withComparers(types, source, { comparers }) {
  return types.with(
    `from the plugin ${source.name}`,
    mapValues(comparers, (comparer, type) => guardComparer(source, type, comparer))
  );
}
function addedOptions(types) {
  const keys = types.entries().flatMap(([, { options = [] }]) => options);
  return keys.filter((key) => !Object.hasOwn(compareOptionsSchema.shape, key));
}
async function loadFileTypes(sources) {
  let types = FORMATS;
  for (const source of sources) {
    const plugin = await importPlugin(source).catch((error) => {
      throw pluginFault(source.name, "to load on a worker thread", error);
    });
    types = withComparers(types, source, plugin);
  }
  return types;
}

export {
  Halt,
  Watch,
  unlessAborted,
  isSameSource,
  showValue,
  callPlugin,
  readShape,
  importPlugin,
  withComparers,
  addedOptions,
  loadFileTypes
};
