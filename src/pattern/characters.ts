// Reads the parts of a pattern that stand for one character: escapes and [classes].
import type { Scanner } from './scanner.ts';
import type { Category, CharSet, Range } from './tree.ts';

/** A code point or a category. */
type Member = number | Category;

const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };

export const codePoint = (character: string): number => character.codePointAt(0) ?? 0;

function readHex(scanner: Scanner, letter: string, digits: number): number {
  const hex = scanner.take(new RegExp(`[\\da-fA-F]{${digits}}`, 'y'));
  if (!hex) scanner.fail(`\\${letter} needs ${digits} hexadecimal digits; write \\\\ for a backslash`);
  const value = Number.parseInt(hex[0], 16);
  return value <= 0x10ffff ? value : scanner.fail(`\\${letter}${hex[0]} is not a character`);
}

/** What follows a backslash. */
export function readEscape(scanner: Scanner, ascii: boolean): Member {
  const octal = scanner.take(/[0-7]{1,3}/y)?.[0];
  if (octal !== undefined) {
    const value = Number.parseInt(octal, 8);
    return value <= 0o377 ? value : scanner.fail(`\\${octal} is past \\377`);
  }
  const letter = scanner.next('a backslash ends the pattern; write \\\\ for a backslash');
  if ('dDsSwW'.includes(letter)) return { letter, ascii };
  const digits = HEX_DIGITS[letter];
  if (digits !== undefined) return readHex(scanner, letter, digits);
  if (letter === 'N') scanner.fail('\\N{name} is not supported; write the character itself, or \\uXXXX');
  if (!/[a-zA-Z\d]/.test(letter)) return codePoint(letter);
  return CONTROLS[letter] ?? scanner.fail(`\\${letter} is not a known escape; write \\\\ for a backslash`);
}

export function membersOf(member: Member): Pick<CharSet, 'ranges' | 'categories'> {
  return typeof member === 'number'
    ? { ranges: [[member, member]], categories: [] }
    : { ranges: [], categories: [member] };
}

/** What follows `[`. */
export function readClass(scanner: Scanner, ascii: boolean): Pick<CharSet, 'negated' | 'ranges' | 'categories'> {
  const readMember = (): Member =>
    scanner.eat('\\')
      ? readEscape(scanner, ascii)
      : codePoint(scanner.next('[ is not closed; write \\[ for a bracket'));
  const negated = scanner.eat('^');
  const ranges: Range[] = [];
  const categories: Category[] = [];
  do {
    const from = readMember();
    if (!scanner.sees('-]') && scanner.eat('-')) {
      const to = readMember();
      if (typeof from !== 'number' || typeof to !== 'number' || from > to) {
        scanner.fail('a range must run from one character up to another; write \\- for a hyphen');
      }
      ranges.push([from, to]);
    } else if (typeof from === 'number') ranges.push([from, from]);
    else categories.push(from);
  } while (!scanner.eat(']'));
  return { negated, ranges, categories };
}
