// Programs write the largest case files, and they write JSON, which the YAML parser reads ten times more slowly.
import { InputError, type Place } from '../errors.ts';
import { END, Scanner } from '../io/json-scanner.ts';
import { LIMITS } from '../limits.ts';
import type { Tree } from '../schema/tree.ts';

/** Undefined unless the text is flawless JSON. The YAML parser takes all else, and explains its faults. */
export function parseFlawlessJson(text: string, file: string): Tree | undefined {
  const bytes = Buffer.from(text.replace(/\r\n?/g, '\n'));
  const scanner = new Scanner([bytes], file, 1);
  const passed = { bytes: 0, characters: 0 };
  const isAscii = Buffer.byteLength(text) === text.length;

  /** The scanner counts bytes. */
  const offsetInText = (): number => {
    if (isAscii) return scanner.offset;
    passed.characters += bytes.toString('utf8', passed.bytes, scanner.offset).length;
    passed.bytes = scanner.offset;
    return passed.characters;
  };

  const nextPlace = (): Place => {
    scanner.peek();
    return { file, line: scanner.line };
  };

  const readUpTo = (closer: string, readItem: () => void): void => {
    if (scanner.accept(closer)) return;
    do readItem();
    while (scanner.accept(','));
    if (!scanner.accept(closer)) scanner.expected(closer);
  };

  const read = (place: Place, depth: number): Tree => {
    if (depth > LIMITS.caseFileNesting) scanner.fail('too deep');
    if (scanner.accept('[')) {
      const items: Tree[] = [];
      readUpTo(']', () => items.push(read(nextPlace(), depth + 1)));
      return { kind: 'list', items, place };
    }
    if (scanner.accept('{')) {
      const entries = new Map<string, Tree>();
      readUpTo('}', () => {
        const keyPlace = nextPlace();
        const key = scanner.string() ?? scanner.expected('a key');
        if (entries.has(key) || key === '<<' || !scanner.accept(':')) scanner.fail('not a plain entry');
        entries.set(key, read(keyPlace, depth + 1));
      });
      return { kind: 'map', entries, place };
    }
    const offset = offsetInText();
    const quoted = scanner.string();
    const written = quoted ?? scanner.number() ?? scanner.keyword() ?? scanner.expected('a value');
    return {
      kind: 'scalar',
      text: written,
      isNull: quoted === undefined && written === 'null',
      isQuoted: quoted !== undefined,
      offset,
      place,
    };
  };

  try {
    const tree = read(nextPlace(), 0);
    return scanner.peek() === END ? tree : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
