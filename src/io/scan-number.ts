// Reads a plain decimal straight from bytes, several times faster than making a string for `Number`.

/** Arithmetic on values from `scanNumber` is at most this far, relative to their size, from that on the written ones. */
export const SCAN_ERROR = 1e-14;

const [PLUS, MINUS, ZERO, LOWER_CASE, D, E] = [0x2b, 0x2d, 0x30, 0x20, 0x64, 0x65];

/** A double holds so many digits, and the powers of ten up to EXACT_POWER, exactly. */
const EXACT_DIGITS = 15;
const EXACT_POWER = 22;
const FULL_HEAD = 10 ** (EXACT_DIGITS - 1);
/** Keeps clear of overflow, and of the small doubles that hold fewer digits. */
const POWERS = Float64Array.from({ length: 261 }, (_, power) => Number(`1e${power}`));
/** What each of them lacks of the true power. */
const POWER_RESTS = POWERS.map((near, power) => Number(10n ** BigInt(power) - BigInt(near)));
/** More than the relative error of a sum of two doubles that has been scaled. */
const DOUBT = 1e-27;

/** The upper 26 bits of a double. */
function upperHalf(value: number): number {
  const spread = value * 0x8000001;
  return spread - (spread - value);
}

/** What `x * y` lacks of the true product, by Dekker's method. */
function productRest(x: number, y: number): number {
  const highX = upperHalf(x);
  const highY = upperHalf(y);
  return highX * highY - x * y + highX * (y - highY) + (x - highX) * highY + (x - highX) * (y - highY);
}

/** For digits or a power that one double cannot hold. It works with sums of two, and leaves a near tie as NaN. */
function scanLong(bytes: Uint8Array, start: number, end: number, power: number, values: Float64Array, index: number) {
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let shift = power;
  for (let at = start; at < end; at++) {
    const digit = (bytes[at] ?? 0) - ZERO;
    if (digit < 0 || digit > 9) continue;
    if (head < FULL_HEAD) head = head * 10 + digit;
    else if (tailDigits === EXACT_DIGITS) shift++;
    else {
      tail = tail * 10 + digit;
      tailDigits++;
    }
  }
  const size = Math.abs(shift);
  values[index] = Number.NaN;
  if (size >= POWERS.length) return;
  const headScale = POWERS[tailDigits] ?? 1;
  const digits = head * headScale + tail;
  const digitsRest = productRest(head, headScale) + (tail - (digits - head * headScale));
  const scale = POWERS[size] ?? 1;
  const scaleRest = POWER_RESTS[size] ?? 0;
  const near = shift < 0 ? digits / scale : digits * scale;
  const lost = productRest(shift < 0 ? near : digits, scale);
  const rest =
    shift < 0
      ? (digits - near * scale - lost + digitsRest - near * scaleRest) / scale
      : lost + digits * scaleRest + digitsRest * scale;
  const value = near + (rest - near * DOUBT);
  if (value === near + (rest + near * DOUBT)) values[index] = bytes[start] === MINUS ? -value : value;
}

/**
 * Gives the offset after the number that starts at `start`, and puts the nearest double into `values[index]`.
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
  const sign = bytes[at] ?? 0;
  // Signs come in no order, so a branch on them would often be guessed wrong.
  const isNegative = Number(sign === MINUS);
  at += isNegative | Number(sign === PLUS);
  let value = 0;
  let digits = 0 - at;
  let digit = (bytes[at] ?? 0) ^ ZERO;
  for (; digit <= 9; digit = (bytes[++at] ?? 0) ^ ZERO) value = value * 10 + digit;
  let power = 0;
  if ((digit ^ ZERO) === mark) {
    power = ++at;
    digits--;
    for (digit = (bytes[at] ?? 0) ^ ZERO; digit <= 9; digit = (bytes[++at] ?? 0) ^ ZERO) {
      value = value * 10 + digit;
    }
    power -= at;
  }
  digits += at;
  const digitsEnd = at;
  const letter = (digit ^ ZERO) | LOWER_CASE;
  if (letter === E || letter === D) {
    const exponentSign = bytes[++at] ?? 0;
    const isSmall = Number(exponentSign === MINUS);
    at += isSmall | Number(exponentSign === PLUS);
    const first = at;
    let exponent = 0;
    for (digit = (bytes[at] ?? 0) ^ ZERO; digit <= 9; digit = (bytes[++at] ?? 0) ^ ZERO) {
      exponent = exponent * 10 + digit;
    }
    if (at === first || exponent === Infinity) digits = 0;
    power += exponent - 2 * isSmall * exponent;
  }
  if (digits === 0) values[index] = Number.NaN;
  else if (value > Number.MAX_SAFE_INTEGER || Math.abs(power) > EXACT_POWER)
    scanLong(bytes, start, digitsEnd, power, values, index);
  else
    values[index] = (power < 0 ? value / (POWERS[-power] ?? 1) : value * (POWERS[power] ?? 1)) * (1 - 2 * isNegative);
  return at;
}
