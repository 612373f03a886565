import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  TERMINAL_CODES
} from "./chunk-INZ2SRZ2.js";
import {
  ELLIPSIS
} from "./chunk-RCERDZPE.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/text/mask.ts
import { PassThrough, Transform } from "node:stream";

// src/text/secret-forms.ts
var SHORTEST_BASE64 = 4;
var MARK = "***";
function byteForms(secrets) {
  const texts = secrets.flatMap(spellings);
  return new Map([
    ...secrets.flatMap(utf16Forms),
    ...[...texts, ...texts.map(utf8Bytes)].map((form) => [form, MARK])
  ]);
}
function textForms(secrets) {
  const misread = [...secrets.flatMap(utf16Forms).map(([form]) => form), ...secrets.filter(isLatin1)].map((bytes) => Buffer.from(bytes, "latin1").toString()).filter((form) => /[^\ufffd]/.test(form));
  return new Map([...secrets.flatMap(spellings), ...misread].map((form) => [form, MARK]));
}
function utf8Bytes(text) {
  return Buffer.from(text).toString("latin1");
}
function spellings(secret) {
  return [secret, ...quoted(secret), ...jsonEscaped(secret), ...urlEncoded(secret), ...base64Encoded(secret)];
}
function quoted(secret) {
  return [
    ...[`'\\''`, `'"'"'`, `''`, `\\'`].map((quote) => secret.replaceAll("'", quote)),
    ...['""', '\\"'].map((quote) => secret.replaceAll('"', quote)),
    secret.replace(/["$`\\]/g, "\\$&"),
    secret.replace(/[ !"$&'()*,;<>?[\\\]^`{|}]/g, "\\$&")
  ];
}
function jsonEscaped(secret) {
  const json = JSON.stringify(secret).slice(1, -1);
  const ascii = json.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return [json, ascii, ascii.replaceAll("/", "\\/")];
}
function urlEncoded(secret) {
  return [/[^\w.~-]/g, /[^\w.~/-]/g, /[^\w.*-]/g, /[^\w.~!*'()-]/g, /[^\w.~!*'();/?:@&=+$,#-]/g].map((unsafe) => utf8Bytes(secret).replace(unsafe, (byte) => `%${Buffer.from(byte, "latin1").toString("hex")}`)).flatMap((form) => [form, form.replace(/%../g, (code) => code.toUpperCase())]).flatMap((form) => [form, form.replaceAll("%20", "+")]);
}
function base64Encoded(secret) {
  const bytes = Buffer.from(secret);
  const inner = [0, 1, 2].map(
    (offset) => Buffer.concat([Buffer.alloc(offset), bytes]).toString("base64").slice(Math.ceil(offset * 4 / 3), Math.floor((offset + bytes.length) * 4 / 3))
  );
  return [bytes.toString("base64"), ...inner].filter((form) => form.length >= SHORTEST_BASE64).flatMap((form) => [form, form.replaceAll("+", "-").replaceAll("/", "_")]);
}
function utf16Forms(secret) {
  const little = (text) => Buffer.from(text, "utf16le").toString("latin1");
  const big = (text) => Buffer.from(text, "utf16le").swap16().toString("latin1");
  const either = (text) => little(text).slice(0, -1);
  return (isLatin1(secret) ? [either] : [little, big]).map((encode) => [encode(secret), encode(MARK)]);
}
function isLatin1(text) {
  return !/[\u0100-\uffff]/.test(text);
}

// src/text/secret-search.ts
var SHORTEST_FRAGMENT = 2;
function findSecrets(text, forms, cut) {
  const find = (within) => [...wholeForms(within, forms), ...cut ? fragments(within, forms, cut) : []];
  const visible = text.includes("\x1B") ? text.replace(TERMINAL_CODES, "") : text;
  return visible.length === text.length ? find(text) : [...find(text), ...withCodes(find(visible), text)];
}
function joinHits(hits) {
  const joined = [];
  for (const hit of hits.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && hit.start < last.end) joined[joined.length - 1] = { ...last, end: Math.max(last.end, hit.end) };
    else joined.push(hit);
  }
  return joined;
}
function replaceHits(text, joined) {
  let result = "";
  let done = 0;
  for (const { start, end, mark } of joined) {
    if (start >= text.length) break;
    if (start >= 0) result += text.slice(done, start) + mark;
    done = end;
  }
  return result + text.slice(done);
}
function* positions(text, part) {
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) yield at;
}
function* wholeForms(text, forms) {
  for (const [form, mark] of forms) {
    if (!text.includes(form)) continue;
    for (const start of positions(text, form)) yield { start, end: start + form.length, mark };
  }
}
function* fragments(text, forms, cut) {
  for (const at of positions(text, cut)) {
    const after = at + cut.length;
    const next = text.indexOf(cut, after);
    for (const form of forms.keys()) {
      const head = longest(form, (size) => text[at - size] === form[0] && text.endsWith(form.slice(0, size), at));
      if (head) yield { start: at - head, end: at, mark: MARK };
      const tail = longest(form, (size) => text[after] === form.at(-size) && text.startsWith(form.slice(-size), after));
      if (tail) yield { start: after, end: after + tail, mark: MARK };
      if (next - after >= SHORTEST_FRAGMENT && form.includes(text.slice(after, next))) {
        yield { start: after, end: next, mark: MARK };
      }
    }
  }
}
function longest(form, fits) {
  for (let size = form.length - 1; size >= SHORTEST_FRAGMENT; size--) if (fits(size)) return size;
  return 0;
}
function withCodes(hits, text) {
  const codes = text.matchAll(TERMINAL_CODES);
  let code = codes.next().value;
  let skipped = 0;
  const original = (index) => {
    for (; code && code.index <= index + skipped; code = codes.next().value) skipped += code[0].length;
    return index + skipped;
  };
  return joinHits(hits).map(({ start, end, mark }) => ({ start: original(start), end: original(end - 1) + 1, mark }));
}

// src/text/mask.ts
var STRUCTURAL = /* @__PURE__ */ new Set([
  "type",
  "kind",
  "status",
  "conclusion",
  "started_at",
  "folder",
  "path",
  "outputDir"
]);
var Masker = class {
  #textForms;
  #byteForms;
  /** How much of a stream may be the start of a secret. */
  #window;
  constructor(secrets) {
    const parts = secrets.flatMap((secret) => secret.split(/[\r\n]/)).map((line) => line.trim()).filter(Boolean);
    this.#textForms = textForms(parts);
    this.#byteForms = byteForms(parts);
    this.#window = [...this.#byteForms.keys()].reduce((most, { length }) => Math.max(most, length), 0) + LIMITS.codesInSecretBytes;
  }
  get #idle() {
    return this.#textForms.size === 0;
  }
  text(text) {
    return this.#idle ? text : replaceHits(text, joinHits(findSecrets(text, this.#textForms, ELLIPSIS)));
  }
  /** A copy of plain data with its strings masked. */
  deep(value) {
    return this.#idle ? value : this.#copy(value);
  }
  #copy(value) {
    if (typeof value === "string") return this.text(value);
    if (Array.isArray(value)) return value.map((item) => this.#copy(item));
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [
        key,
        STRUCTURAL.has(key) && typeof item === "string" ? item : this.#copy(item)
      ])
    );
  }
  /** Masks bytes, and leaves all others as they are, whatever their encoding. */
  stream() {
    if (this.#idle) return new PassThrough();
    let held = "";
    let hits = [];
    const release = (keep) => {
      const size = held.length - keep;
      const found = joinHits([...hits, ...findSecrets(held, this.#byteForms, utf8Bytes(ELLIPSIS))]);
      const masked = replaceHits(held.slice(0, size), found);
      held = held.slice(size);
      hits = found.filter(({ end }) => end > size).map((hit) => ({ ...hit, start: hit.start - size, end: hit.end - size }));
      return Buffer.from(masked, "latin1");
    };
    return new Transform({
      transform: (chunk, _encoding, done) => {
        held += chunk.toString("latin1");
        done(null, held.length > 2 * this.#window ? release(this.#window) : void 0);
      },
      flush: (done) => done(null, release(0))
    });
  }
  /** Whether the bytes hold a whole secret. With no secrets, `read` is not called. */
  async foundIn(read) {
    if (this.#idle) return false;
    let held = "";
    for await (const chunk of read()) {
      held = held.slice(-this.#window) + chunk.toString("latin1");
      if (findSecrets(held, this.#byteForms).length > 0) return true;
    }
    return false;
  }
};

export {
  Masker
};
