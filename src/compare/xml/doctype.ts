// What a DOCTYPE declares within the file. Nothing outside the file is ever read.
import { LIMITS } from '../../limits.ts';
import { formatCount } from '../../text/format.ts';

const DECLARATION = /<!--.*?-->|<!(ENTITY|ATTLIST)\s((?:[^"'>]+(?=["'>])|"[^"]*"|'[^']*')*)>/gs;
const ENTITY = /^\s*([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')?/;
const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

type Fail = (fault: string) => never;

function characterOf(reference: string, fail: Fail): string {
  const code = /^#(\d+|x[\da-f]+)$/i.test(reference) ? Number(reference.replace('#', '0')) : Infinity;
  return code <= 0x10ffff ? String.fromCodePoint(code) : fail(`&${reference}; is no character`);
}

export class Doctype {
  /** The declarations that give attributes a default value. */
  readonly defaults: string[] = [];
  /** Undefined for an external entity. */
  readonly #entities = new Map<string, string | undefined>();
  readonly #fail: Fail;
  #expanded = 0;

  constructor(text: string, fail: Fail) {
    this.#fail = fail;
    for (const [, keyword, body = ''] of text.matchAll(DECLARATION)) {
      if (keyword === 'ATTLIST' && /["']/.test(body)) this.defaults.push(body.trim().replace(/\s+/g, ' '));
      const [, name, doubleQuoted, singleQuoted] = (keyword === 'ENTITY' && ENTITY.exec(body)) || [];
      if (name === undefined || this.#entities.has(name) || PREDEFINED.has(name)) continue;
      // Character references are replaced once as the entity is declared, and again where it is used.
      const value = (doubleQuoted ?? singleQuoted)?.replace(/&(#\w+);/g, (_, reference: string) =>
        characterOf(reference, fail),
      );
      this.#entities.set(name, value);
    }
  }

  /** Adds the entities to a parser's table. Each is expanded only where it is used. */
  define(table: Record<string, string>): void {
    for (const name of this.#entities.keys()) Object.defineProperty(table, name, { get: () => this.#expand(name, []) });
  }

  #expand(name: string, within: readonly string[]): string {
    const value = this.#entities.get(name);
    if (value === undefined) this.#fail(`the entity &${name}; is not defined in this file, and no other is read`);
    if (value.includes('<')) this.#fail(`the entity &${name}; holds markup, which is not expanded`);
    if (within.includes(name) || within.length > LIMITS.treeDepth)
      this.#fail(`the entity &${name}; refers to itself, or lies too deep`);
    // Even an empty entity takes time.
    this.#expanded += within.length > 0 ? value.length + 64 : value.length;
    if (this.#expanded > LIMITS.xmlEntityChars)
      this.#fail(`entities expand to more than ${formatCount(LIMITS.xmlEntityChars)} characters`);
    return value.replace(/&([^&;]*);/g, (_, inner: string) =>
      inner.startsWith('#')
        ? characterOf(inner, this.#fail)
        : (PREDEFINED.get(inner) ?? this.#expand(inner, [...within, name])),
    );
  }
}
