// Reads a plain decimal straight from bytes, several times faster than making a string for `Number`.

/** The value that `scanNumber` gives is at most this far, relative to its size, from the one written. */
export const SCAN_ERROR = 1e-14;

const MOST_DIGITS = 40;
/** Keeps clear of overflow, and of the small doubles that hold fewer digits. */
const POWERS = Float64Array.from({ length: 261 }, (_, power) => Number(`1e${power}`));
const [PLUS, MINUS, ZERO, LOWER_CASE, D, E] = [0x2b, 0x2d, 0x30, 0x20, 0x64, 0x65];

/**
 * Gives the offset after the number that starts at `start`, and puts its value into `values[index]`.
 * That is NaN where there is none, or one that only `parseNumber` can read. `mark` is the decimal mark's byte.
 */
export function scanNumber(
  bytes: Uint8Array,
  start: number,
  mark: number,
  values: Float64Array,
  index: number,
): number {
  let at = start;
  const sign = bytes[at];
  if (sign === MINUS || sign === PLUS) at++;
  let value = 0;
  let digits = -at;
  let digit = (bytes[at] ?? 0) - ZERO;
  for (; digit >= 0 && digit <= 9; digit = (bytes[++at] ?? 0) - ZERO) value = value * 10 + digit;
  let power = 0;
  if (digit + ZERO === mark) {
    power = ++at;
    digits--;
    for (digit = (bytes[at] ?? 0) - ZERO; digit >= 0 && digit <= 9; digit = (bytes[++at] ?? 0) - ZERO) {
      value = value * 10 + digit;
    }
    power -= at;
  }
  digits += at;
  const letter = (digit + ZERO) | LOWER_CASE;
  if (letter === E || letter === D) {
    const exponentSign = bytes[++at];
    if (exponentSign === MINUS || exponentSign === PLUS) at++;
    const first = at;
    let exponent = 0;
    for (digit = (bytes[at] ?? 0) - ZERO; digit >= 0 && digit <= 9; digit = (bytes[++at] ?? 0) - ZERO) {
      exponent = exponent * 10 + digit;
    }
    if (at === first) digits = 0;
    power += exponentSign === MINUS ? -exponent : exponent;
  }
  const size = Math.abs(power);
  const scale = digits > 0 && digits <= MOST_DIGITS && size < POWERS.length ? (POWERS[size] ?? 1) : Number.NaN;
  value = power < 0 ? value / scale : value * scale;
  values[index] = sign === MINUS ? -value : value;
  return at;
}
