// Splits XML into tags and text, straight from its bytes. It notices every fault, and leaves the wording to `explain`.
import { scanNumber } from '../../io/scan-number.ts';
import { LIMITS } from '../../limits.ts';
import { formatBytes } from '../../text/format.ts';
import {
  AMPERSAND,
  APOSTROPHE,
  BANG,
  CR,
  EQUALS,
  GREATER,
  isSpace,
  LESS,
  LF,
  POINT,
  QUESTION,
  QUOTE,
  SLASH,
  SPACE,
  TAB,
} from './bytes.ts';
import { Checker, explain, refuse, type XmlFile } from './check.ts';
import type { Doctype } from './doctype.ts';
import { PLAIN_NAME, Spelling } from './names.ts';
import { Span } from './span.ts';
import { Window } from './window.ts';

export interface Handler {
  /** Comes before the `open` of its element. */
  attribute(name: Spelling, value: Span): void;
  /** Gives whether the white space around the element's texts counts. */
  open(name: Spelling): boolean;
  /** All between two tags, if anything of it counts. */
  text(value: Span, line: number): void;
  close(): void;
}

/** So little is read at a time that most nodes are gone before the collector would have to move them. */
const STEP_BYTES = 2048;
const KNOWN_SPELLINGS = 4096;
const BRACKET = 0x5d;
/** The first byte of U+FFFE and U+FFFF, which are no characters. */
const LAST_PLANE = 0xef;
const INSTRUCTION = new RegExp(`^(?![Xx][Mm][Ll](?:[ \\t\\n?]|$))${PLAIN_NAME}(?:[ \\t\\n?]|$)`, 'u');
// biome-ignore lint/suspicious/noControlCharactersInRegex: XML forbids them
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/;

/** 1 for the bytes that need a look within a text or a value. */
const NOTABLE = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte < SPACE || [LESS, AMPERSAND, QUOTE, APOSTROPHE, BRACKET, LAST_PLANE].includes(byte)),
);
const scanned = new Float64Array(1);

const endsName = (byte: number) => byte <= SPACE || byte === SLASH || (byte >= LESS && byte <= GREATER);
const withPlainLineEnds = (text: string) => text.replace(/\r\n?/g, '\n');

function spanOf(bytes: Buffer, start: number, end: number): Span {
  const isNumber = scanNumber(bytes, start, POINT, scanned, 0) === end;
  return new Span(bytes, start, end, isNumber ? (scanned[0] ?? Number.NaN) : Number.NaN);
}

export class Markup {
  /** From 1, whatever the file's first line. */
  line = 1;
  readonly #file: XmlFile;
  readonly #handler: Handler;
  readonly #window: Window;
  readonly #prolog: Checker;
  readonly #spellings = new Array<Spelling | undefined>(KNOWN_SPELLINGS).fill(undefined);
  readonly #open: Spelling[] = [];
  readonly #keepsSpace: boolean[] = [];
  #at = 0;
  #hasRoot = false;
  #lastTagOffset = 0;
  #lastTagLine = 1;
  /** The text since the last tag, if it is not one run of bytes that stand for themselves. */
  #joined = '';
  /** Whether the run that was scanned last holds bytes that stand for others. */
  #needsDecoding = false;

  constructor(file: XmlFile, handler: Handler) {
    this.#file = file;
    this.#handler = handler;
    this.#prolog = new Checker(file);
    this.#window = new Window(file.text.bytes(), () =>
      refuse(file, this.line, `one piece of text is longer than ${formatBytes(LIMITS.xmlTextBytes)}`),
    );
  }

  get doctype(): Doctype | undefined {
    return this.#prolog.doctype;
  }

  get isVersion11(): boolean {
    return this.#window.isVersion11;
  }

  /** How many bytes were read. */
  get offset(): number {
    return this.#window.offset + this.#at;
  }

  /** Reads a little further. False at the end of the file. */
  read(): boolean {
    if (!this.#hasRoot) this.#readProlog();
    const window = this.#window;
    if (this.#at >= window.limit && !this.#advance()) {
      if (this.#open.length > 0) this.fail();
      return false;
    }
    const stop = this.offset + STEP_BYTES;
    while (this.#at < window.limit && this.offset < stop) {
      const { bytes } = window;
      const second = bytes[this.#at + 1];
      if (bytes[this.#at] !== LESS) this.#text(bytes);
      else if (second === BANG || second === QUESTION) this.#aside(bytes);
      else this.#tag(bytes, second === SLASH);
    }
    return true;
  }

  fail(fault = 'not valid XML'): never {
    explain(this.#file, this.offset, this.line, fault);
  }

  close(): void {
    this.#window.close();
  }

  #advance(): boolean {
    const hasMore = this.#window.advance(this.#at, this.#lastTagOffset);
    if (hasMore) this.#at = 0;
    return hasMore;
  }

  /** Stops before the root's start tag. */
  #readProlog(): void {
    const [window, prolog] = [this.#window, this.#prolog];
    const { parser } = prolog;
    parser.on('opentagstart', () => {
      this.#hasRoot = true;
    });
    for (;;) {
      while (this.#at >= window.limit) if (!this.#advance()) prolog.end();
      const { bytes } = window;
      let end = this.#at + 1;
      while (bytes[end] !== LESS && bytes[end - 1] !== GREATER) end++;
      parser.write(bytes.toString('utf8', this.#at, end));
      if (this.#hasRoot) break;
      // saxes holds back a CR.
      this.line = parser.line + Number(bytes[end - 1] === CR);
      this.#at = end;
    }
    prolog.onEntityFault = (fault) => this.fail(fault);
    if ((parser.xmlDecl.version ?? '1.0') !== '1.0') window.useVersion11(this.#at);
  }

  #tag(bytes: Buffer, isEnd: boolean): void {
    if (this.#joined !== '') this.#endJoined();
    const isSecondRoot = this.#open.length === 0 && this.#lastTagOffset > 0;
    if (isSecondRoot) this.fail();
    if (isEnd) this.#endTag(bytes);
    else this.#startTag(bytes);
    this.#lastTagOffset = this.offset;
    this.#lastTagLine = this.line;
  }

  #startTag(bytes: Buffer): void {
    this.#at++;
    const name = this.#name(bytes);
    for (;;) {
      const before = this.#at;
      const byte = this.#skipSpace(bytes);
      if (byte === GREATER || byte === SLASH) break;
      if (this.#at === before) this.fail();
      this.#attribute(bytes);
    }
    const isEmpty = bytes[this.#at++] === SLASH;
    if (isEmpty && bytes[this.#at++] !== GREATER) this.fail();
    if (this.#open.length >= LIMITS.treeDepth)
      refuse(this.#file, this.line, `elements are nested more than ${LIMITS.treeDepth} deep`);
    const keepsSpace = this.#handler.open(name);
    if (isEmpty) this.#handler.close();
    else {
      this.#open.push(name);
      this.#keepsSpace.push(keepsSpace);
    }
  }

  #endTag(bytes: Buffer): void {
    const name = this.#open.pop();
    if (!name?.standsAt(bytes, this.#at + 2)) this.fail();
    this.#at += 2 + name.bytes.length;
    if (this.#skipSpace(bytes) !== GREATER) this.fail();
    this.#at++;
    this.#keepsSpace.pop();
    this.#handler.close();
  }

  #name(bytes: Buffer): Spelling {
    const start = this.#at;
    let end = start;
    let hash = 0;
    for (let byte = bytes[end] ?? 0; !endsName(byte); byte = bytes[++end] ?? 0) hash = (hash * 31 + byte) & 0xffffff;
    this.#at = end;
    const known = this.#spellings[hash % KNOWN_SPELLINGS];
    if (known?.bytes.length === end - start && known.standsAt(bytes, start)) return known;
    const spelling = new Spelling(bytes.subarray(start, end));
    if (!spelling.isValid) this.fail();
    this.#spellings[hash % KNOWN_SPELLINGS] = spelling;
    return spelling;
  }

  #attribute(bytes: Buffer): void {
    const name = this.#name(bytes);
    if (this.#skipSpace(bytes) !== EQUALS) this.fail();
    this.#at++;
    const quote = this.#skipSpace(bytes);
    if (quote !== QUOTE && quote !== APOSTROPHE) this.fail();
    const start = ++this.#at;
    const value = this.#run(bytes, quote);
    this.#at++;
    if (!this.#needsDecoding) this.#handler.attribute(name, value);
    else {
      const text = bytes.toString('utf8', start, value.end).replace(/\r\n|[\t\n\r]/g, ' ');
      const decoded = Buffer.from(this.#expand(text));
      this.#handler.attribute(name, spanOf(decoded, 0, decoded.length));
    }
  }

  #text(bytes: Buffer): void {
    const start = this.#at;
    const depth = this.#open.length;
    const keepsSpace = depth > 0 && this.#keepsSpace[depth - 1] === true;
    const isBlank = !keepsSpace && this.#skipSpace(bytes) === LESS;
    if (depth === 0) {
      if (!isBlank) this.fail();
      return;
    }
    const { line } = this;
    const value = isBlank ? undefined : this.#run(bytes, LESS);
    const next = bytes[this.#at + 1];
    const isAlone =
      this.#window.offset + start === this.#lastTagOffset && next !== undefined && next !== BANG && next !== QUESTION;
    if (isAlone && !value) return;
    if (!isAlone || !value || this.#needsDecoding)
      this.#joined += this.#expand(withPlainLineEnds(bytes.toString('utf8', start, this.#at)));
    else this.#handler.text(keepsSpace ? value : trimmedEnd(value), line);
  }

  #endJoined(): void {
    const bytes = Buffer.from(this.#joined);
    this.#joined = '';
    const keepsSpace = this.#keepsSpace.at(-1);
    let [start, line] = [0, this.#lastTagLine];
    while (!keepsSpace && isSpace(bytes[start])) if (bytes[start++] === LF) line++;
    const value = spanOf(bytes, start, bytes.length);
    if (start < bytes.length) this.#handler.text(keepsSpace ? value : trimmedEnd(value), line);
  }

  /** Goes to the `closer` of a value or a text. */
  #run(bytes: Buffer, closer: number): Span {
    const start = this.#at;
    const isText = closer === LESS;
    const numberEnd = scanNumber(bytes, start, POINT, scanned, 0);
    let at = numberEnd;
    let needsDecoding = false;
    for (; ; at++) {
      let byte = bytes[at] ?? 0;
      while (NOTABLE[byte] === 0) byte = bytes[++at] ?? 0;
      if (byte === closer) break;
      if (byte === LF || byte === TAB || byte === CR) {
        if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) this.line++;
        needsDecoding ||= !isText || byte === CR;
      } else if (byte === AMPERSAND) needsDecoding = true;
      else if (byte < SPACE || byte === LESS) this.fail();
      else if (byte === BRACKET && isText && bytes[at + 1] === BRACKET && bytes[at + 2] === GREATER) this.fail();
      else if (byte === LAST_PLANE && bytes[at + 1] === 0xbf && (bytes[at + 2] ?? 0) >= 0xbe) this.fail();
    }
    this.#at = at;
    this.#needsDecoding = needsDecoding;
    return new Span(bytes, start, at, at === numberEnd ? (scanned[0] ?? Number.NaN) : Number.NaN);
  }

  /** Gives the next byte that is no white space. */
  #skipSpace(bytes: Buffer): number {
    let at = this.#at;
    let byte = bytes[at] ?? 0;
    if (byte > SPACE) return byte;
    for (; isSpace(byte); byte = bytes[++at] ?? 0)
      if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) this.line++;
    this.#at = at;
    return byte;
  }

  /** A comment, a CDATA section or a processing instruction. */
  #aside(bytes: Buffer): void {
    const head = bytes.toString('latin1', this.#at, this.#at + 9);
    if (head.startsWith('<!--')) {
      if (/--|-$/.test(this.#between('<!--', '-->'))) this.fail();
    } else if (head.startsWith('<?')) {
      if (!INSTRUCTION.test(this.#between('<?', '?>'))) this.fail();
    } else if (head === '<![CDATA[' && this.#open.length > 0) this.#joined += this.#between(head, ']]>');
    else this.fail();
  }

  #between(opener: string, closer: string): string {
    const find = () => this.#window.bytes.indexOf(closer, this.#at + opener.length);
    let end = find();
    for (; end < 0; end = find()) if (!this.#advance()) this.fail();
    const text = withPlainLineEnds(this.#window.bytes.toString('utf8', this.#at + opener.length, end));
    if (FORBIDDEN.test(text)) this.fail();
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.line++;
    this.#at = end + closer.length;
    return text;
  }

  #expand(text: string): string {
    return text.replace(/&([^&;]*)(;?)/g, (_, name: string, semicolon: string) => {
      const meaning = name.startsWith('#') ? this.#character(name) : this.#prolog.parser.ENTITIES[name];
      return meaning === undefined || semicolon === '' ? this.fail() : meaning;
    });
  }

  #character(reference: string): string | undefined {
    const code = /^#(\d+|x[\da-fA-F]+)$/.test(reference) ? Number(reference.replace('#', '0')) : 0;
    if (code === 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined;
    const character = String.fromCodePoint(code);
    return FORBIDDEN.test(character) && !(this.isVersion11 && code < SPACE) ? undefined : character;
  }
}

/** It must start with something else than white space. */
function trimmedEnd(span: Span): Span {
  let { end } = span;
  while (isSpace(span.bytes[end - 1])) end--;
  return end === span.end ? span : spanOf(span.bytes, span.start, end);
}
