// The names of elements and attributes, and the namespaces that their prefixes stand for.
const XML = 'http://www.w3.org/XML/1998/namespace';
const XMLNS = 'http://www.w3.org/2000/xmlns/';

const START =
  'A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}';
const REST = `\\u0300-\\u036f${START}.0-9\\xb7\\u203f\\u2040-`;
/** A name with no prefix, as the source of a pattern with the flag `u`. */
export const PLAIN_NAME = `[${START}][${REST}]*`;
const NAME = new RegExp(`^${PLAIN_NAME}(?::[${REST}]+)?$`, 'u');

export interface Name {
  /** As a step of a path: `b`, `ns:b` or `@id`. */
  readonly name: string;
  /** The name with its namespace's URI for its prefix. */
  readonly identity: string;
}

/** The prefixes that hold at one place: one declaration, and those around it. */
export class Namespaces {
  readonly #prefix: string;
  readonly #uri: string;
  readonly #outer: Namespaces | undefined;
  /** Records often repeat a declaration, and then share what their names mean. */
  #lastInner: Namespaces | undefined;

  constructor(prefix = 'xml', uri = XML, outer?: Namespaces) {
    this.#prefix = prefix;
    this.#uri = uri;
    this.#outer = outer;
  }

  /** Undefined if the two may not be bound. */
  declare(prefix: string, uri: string): Namespaces | undefined {
    if (prefix === 'xmlns' || uri === XMLNS || (prefix === 'xml') !== (uri === XML)) return undefined;
    const last = this.#lastInner;
    if (last && last.#prefix === prefix && last.#uri === uri) return last;
    this.#lastInner = new Namespaces(prefix, uri, this);
    return this.#lastInner;
  }

  /** Empty if there is none. */
  uriOf(prefix: string): string {
    let scope: Namespaces | undefined = this;
    while (scope && scope.#prefix !== prefix) scope = scope.#outer;
    return scope ? scope.#uri : '';
  }
}

/** A name as a file spells it. One object serves for many tags, so that they need no strings. */
export class Spelling {
  readonly bytes: Uint8Array;
  readonly text: string;
  readonly isValid: boolean;
  /** The prefix that an attribute of this name declares. */
  readonly declares: string | undefined;
  readonly #prefix: string;
  readonly #local: string;
  #namespaces: Namespaces | undefined;
  #mark = '';
  #name: Name | undefined;

  constructor(bytes: Buffer) {
    this.bytes = new Uint8Array(bytes);
    this.text = bytes.toString();
    this.isValid = NAME.test(this.text);
    const colon = this.text.indexOf(':');
    this.#prefix = this.text.slice(0, Math.max(colon, 0));
    this.#local = this.text.slice(colon + 1);
    this.declares = this.text === 'xmlns' ? '' : this.#prefix === 'xmlns' ? this.#local : undefined;
  }

  standsAt(bytes: Buffer, start: number): boolean {
    const own = this.bytes;
    for (let at = 0; at < own.length; at++) if (own[at] !== bytes[start + at]) return false;
    return true;
  }

  /** `mark` is `@` for an attribute. Undefined if the prefix is not declared. */
  meaning(namespaces: Namespaces, mark: '' | '@'): Name | undefined {
    if (namespaces === this.#namespaces && mark === this.#mark) return this.#name;
    // An attribute is not in the default namespace.
    const uri = this.#prefix === '' && mark === '@' ? '' : namespaces.uriOf(this.#prefix);
    if (this.#prefix !== '' && uri === '') return undefined;
    this.#namespaces = namespaces;
    this.#mark = mark;
    this.#name = { name: mark + this.text, identity: uri === '' ? this.#local : `{${uri}}${this.#local}` };
    return this.#name;
  }
}
