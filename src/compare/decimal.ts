// Numbers as programs print them.

/** Fortran writes D for E, and leaves the letter out before an exponent of three digits. */
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[ed]([+-]?\d+)|(?=[+-])(?<=\.\d+)([+-]\d{3}))?$/i;
const NOT_FINITE = /^([+-]?)(?:(nan)|inf(?:inity)?)$/i;

/** Past this gap in exponents, the smaller number does not matter to a difference. */
const WIDEST_SHIFT = 2000;

const WHOLE = /^\s*[+-]?\d+\s*$/;

/** Whether a number is written with no point and no exponent. */
export const isWhole = (text: string): boolean => WHOLE.test(text);

/** Undefined if the text, less white space around it, is no number. */
export function parseNumber(text: string): number | undefined {
  const trimmed = text.trim();
  const [whole, sign, integer, fraction = '', exponent, bareExponent] = DECIMAL.exec(trimmed) ?? [];
  if (whole !== undefined) return Number(`${sign}${integer}.${fraction}e${exponent ?? bareExponent ?? 0}`);
  const special = NOT_FINITE.exec(trimmed);
  if (!special) return undefined;
  if (special[2]) return Number.NaN;
  return special[1] === '-' ? -Infinity : Infinity;
}

function scaled(text: string): { digits: bigint; exponent: bigint } | undefined {
  const [whole, sign, integer, fraction = '', exponent, bareExponent] = DECIMAL.exec(text.trim()) ?? [];
  if (whole === undefined) return undefined;
  const digits = BigInt(`${sign}${integer}${fraction}`);
  return { digits, exponent: BigInt(exponent ?? bareExponent ?? 0) - BigInt(fraction.length) };
}

/** |a - b| from all digits, and never 0 unless they are equal. Undefined if either is a NaN or an infinity by name. */
export function exactDistance(a: string, b: string): number | undefined {
  const [x, y] = [scaled(a), scaled(b)];
  if (!x || !y) return undefined;
  if (x.digits === 0n && y.digits === 0n) return 0;
  const [low, high] = x.exponent < y.exponent ? [x, y] : [y, x];
  const shift = high.exponent - low.exponent;
  const size = (digits: bigint, exponent: bigint) =>
    Math.max(Math.abs(Number(`${digits}e${exponent}`)), Number.MIN_VALUE);
  if (shift > WIDEST_SHIFT + a.length + b.length)
    return high.digits === 0n ? size(low.digits, low.exponent) : size(high.digits, high.exponent);
  const gap = high.digits * 10n ** shift - low.digits;
  return gap === 0n ? 0 : size(gap, low.exponent);
}

/** One spelling for a number that identifies something, so that 1 and 1.0 are one key. Whole numbers keep every digit. */
export function keyOfNumber(text: string, value: number): string {
  const short = String(value);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER || !isWhole(text)) return short;
  return exactDistance(text, short) === 0 ? short : String(BigInt(text));
}
