// Reads the syntax of Python's `re`.
import { LIMITS } from '../limits.ts';
import { codePoint, membersOf, readClass, readEscape } from './characters.ts';
import { Scanner } from './scanner.ts';
import { type CaseFolding, NEWLINE, type Node, type Width, widthOf } from './tree.ts';

export interface Parsed {
  readonly tree: Node;
  readonly groupCount: number;
  readonly groupNumbers: ReadonlyMap<string, number>;
}

/** The letters of the flags in force. */
type Flags = string;

const REPEATS: Readonly<Record<string, readonly [number, number]>> = {
  '*': [0, Infinity],
  '+': [1, Infinity],
  '?': [0, 1],
};

function foldingOf(flags: Flags): CaseFolding {
  if (!flags.includes('i')) return 'none';
  return flags.includes('a') ? 'ascii' : 'unicode';
}

class Parser {
  readonly #scanner: Scanner;
  readonly #groupNumbers = new Map<string, number>();
  readonly #closedGroups = new Map<number, Width>();
  #groupCount = 0;
  #depth = 0;

  constructor(source: string) {
    this.#scanner = new Scanner(source);
  }

  parse(): Parsed {
    let flags = '';
    for (;;) {
      this.#skipComments(flags);
      const leading = this.#scanner.take(/\(\?([aimsux]+)\)/y);
      if (!leading) break;
      flags += leading[1];
    }
    const tree = this.#choice(this.#withFlags('', flags, ''));
    if (this.#scanner.eat(')')) this.#scanner.fail(') closes no group; write \\) for a parenthesis');
    return { tree, groupCount: this.#groupCount, groupNumbers: this.#groupNumbers };
  }

  #withFlags(flags: Flags, on: string, off: string): Flags {
    if ((on.includes('a') && on.includes('u')) || [...off].some((flag) => on.includes(flag))) {
      this.#scanner.fail('the flags contradict each other');
    }
    const dropped = on.includes('u') ? `${off}a` : off;
    return [...flags, ...on].filter((flag) => !dropped.includes(flag)).join('');
  }

  #skipComments(flags: Flags): void {
    const verbose = flags.includes('x');
    while (
      this.#scanner.take(/\(\?#(\\.|[^\\)])*\)/sy) ||
      (verbose && this.#scanner.take(/[ \t-\r]+|#(\\.|[^\\\n])*/sy))
    );
  }

  #choice(flags: Flags): Node {
    const first = this.#sequence(flags);
    const items = [first];
    while (this.#scanner.eat('|')) items.push(this.#sequence(flags));
    return items.length === 1 ? first : { kind: 'choice', items };
  }

  #sequence(flags: Flags): Node {
    const scanner: Scanner = this.#scanner;
    const items: Node[] = [];
    let repeatable = false;
    for (
      this.#skipComments(flags);
      !scanner.done && !scanner.sees('|') && !scanner.sees(')');
      this.#skipComments(flags)
    ) {
      const bounds = this.#bounds();
      if (bounds) {
        const body = items.pop();
        if (!body || !repeatable) scanner.fail('there is nothing to repeat; put \\ before a plain *, +, ? or {');
        items.push(this.#repeat(body, ...bounds));
        repeatable = false;
      } else {
        const atom = this.#atom(flags);
        items.push(atom);
        repeatable = atom.kind !== 'anchor' && atom.kind !== 'boundary';
      }
    }
    return { kind: 'sequence', items };
  }

  #bounds(): readonly [number, number] | undefined {
    const match = this.#scanner.take(/[*+?]|\{(?!\})(\d*)(?:,(\d*))?\}/y);
    if (!match) return undefined;
    const [whole, min = '', max = min] = match;
    const bounds = REPEATS[whole] ?? [Number(min), max === '' ? Infinity : Number(max)];
    if (bounds[0] > bounds[1]) this.#scanner.fail(`${whole} has its larger number first`);
    if (Math.max(Number(min), Number(max)) >= 2 ** 31) this.#scanner.fail(`${whole} repeats too often`);
    return bounds;
  }

  #repeat(body: Node, min: number, max: number): Node {
    if (!this.#scanner.eat('+')) return { kind: 'repeat', min, max, lazy: this.#scanner.eat('?'), body };
    // Python does not go back into one round of a possessive repeat to make a later one fit.
    const round: Node = body.kind === 'set' ? body : { kind: 'atomic', body };
    return { kind: 'atomic', body: { kind: 'repeat', min, max, lazy: false, body: round } };
  }

  #atom(flags: Flags): Node {
    const scanner = this.#scanner;
    const ascii = flags.includes('a');
    const set = { kind: 'set', negated: false, ranges: [], categories: [], folding: foldingOf(flags) } as const;
    const character = scanner.next('the pattern ends too early');
    switch (character) {
      case '(':
        return this.#group(flags);
      case '[':
        return { ...set, ...readClass(scanner, ascii) };
      case '.':
        return { ...set, negated: true, ...(flags.includes('s') ? {} : membersOf(NEWLINE)) };
      case '^':
        return { kind: 'anchor', at: flags.includes('m') ? 'lineStart' : 'start' };
      case '$':
        return { kind: 'anchor', at: flags.includes('m') ? 'lineEnd' : 'finalLineEnd' };
      case '\\':
        return this.#specialEscape(flags) ?? { ...set, ...membersOf(readEscape(scanner, ascii)) };
      default:
        return { ...set, ...membersOf(codePoint(character)) };
    }
  }

  #specialEscape(flags: Flags): Node | undefined {
    if (this.#scanner.eat('A')) return { kind: 'anchor', at: 'start' };
    if (this.#scanner.take(/[Zz]/y)) return { kind: 'anchor', at: 'end' };
    const boundary = this.#scanner.take(/[bB]/y);
    if (boundary) return { kind: 'boundary', negated: boundary[0] === 'B', ascii: flags.includes('a') };
    const reference = this.#scanner.take(/(?![0-7]{3})[1-9]\d?|k<([^>]*)>/y);
    return reference ? this.#reference(reference[1] ?? Number(reference[0]), flags) : undefined;
  }

  #reference(group: string | number, flags: Flags): Node {
    const number = typeof group === 'number' ? group : (this.#groupNumbers.get(group) ?? 0);
    const width =
      this.#closedGroups.get(number) ?? this.#scanner.fail(`no group ${group} ends before the reference to it`);
    return { kind: 'reference', number, width, folding: foldingOf(flags) };
  }

  #group(flags: Flags): Node {
    const scanner: Scanner = this.#scanner;
    if (!scanner.eat('?')) return this.#capture(flags);
    if (scanner.eat('>')) return { kind: 'atomic', body: this.#body(flags) };
    const look = scanner.take(/(<?)([=!])/y);
    if (look) return this.#look(look[1] === '<', look[2] === '!', flags);
    const name = scanner.take(/P?<([^>]*)>/y)?.[1];
    if (name !== undefined) return this.#capture(flags, name);
    const referred = scanner.take(/P=([^)]*)\)/y)?.[1];
    if (referred !== undefined) return this.#reference(referred, flags);
    const scoped = scanner.take(/([aimsux]*)(?:-([imsx]+))?:/y);
    if (scoped) return this.#body(this.#withFlags(flags, scoped[1] ?? '', scoped[2] ?? ''));
    if (scanner.take(/[aimsux]+\)/y)) scanner.fail('flags must come first; write (?i:...) for a part of the pattern');
    if (scanner.sees('(')) scanner.fail('conditional groups are not supported; write the alternatives with |');
    return scanner.fail('(? starts no known kind of group');
  }

  #look(behind: boolean, negated: boolean, flags: Flags): Node {
    const body = this.#body(flags);
    const { min, max } = widthOf(body);
    if (behind && min !== max) this.#scanner.fail('a look-behind must have a fixed length');
    return { kind: 'look', behind, negated, body };
  }

  #capture(flags: Flags, name?: string): Node {
    const number = ++this.#groupCount;
    if (name !== undefined) {
      if (!/^[\p{XIDS}_]\p{XIDC}*$/u.test(name)) this.#scanner.fail(`"${name}" cannot name a group`);
      if (this.#groupNumbers.has(name)) this.#scanner.fail(`two groups are named ${name}`);
      this.#groupNumbers.set(name, number);
    }
    const body = this.#body(flags);
    this.#closedGroups.set(number, widthOf(body));
    return { kind: 'group', number, body };
  }

  #body(flags: Flags): Node {
    if (++this.#depth > LIMITS.patternNesting)
      this.#scanner.fail(`groups nest more than ${LIMITS.patternNesting} deep`);
    const body = this.#choice(flags);
    if (!this.#scanner.eat(')')) this.#scanner.fail('( is not closed; write \\( for a parenthesis');
    this.#depth--;
    return body;
  }
}

export function parsePattern(source: string): Parsed {
  return new Parser(source).parse();
}
