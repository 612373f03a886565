// Ignoring case is spelled out letter by letter, since Node 20 has no `(?i:...)`.
import { codePoint } from './characters.ts';
import type { CaseFolding, Range } from './tree.ts';

type Families = readonly (readonly number[])[];

const LAST_CASED = 0x1ffff;

/** Letters that stand for each other. As in Python, those whose small forms have the same capital. */
function familiesUpTo(last: number): Families {
  const byCapital = new Map<string, number[]>();
  for (let code = 0; code <= last; code++) {
    const character = String.fromCodePoint(code);
    if (!/\p{Changes_When_Casemapped}/u.test(character)) continue;
    const capital = String.fromCodePoint(codePoint(character.toLowerCase())).toUpperCase();
    byCapital.set(capital, [...(byCapital.get(capital) ?? []), code]);
  }
  return [...byCapital.values()];
}

const families: Partial<Record<CaseFolding, Families>> = { none: [] };

export function withOtherCases(ranges: readonly Range[], folding: CaseFolding): Range[] {
  families[folding] ??= familiesUpTo(folding === 'ascii' ? 0x7f : LAST_CASED);
  const listed = (code: number): boolean => ranges.some(([from, to]) => from <= code && code <= to);
  const others = families[folding].filter((family) => family.some(listed)).flat();
  return [...ranges, ...others.filter((code) => !listed(code)).map((code): Range => [code, code])];
}
