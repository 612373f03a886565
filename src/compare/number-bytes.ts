// Questions about a number that are answered from its bytes, so that no string is made.

const POINT = 0x2e;
const NINE = 0x39;

/** For bytes that are known to be a number: whether it has no point, and no letter as in an exponent or `NaN`. */
export function isWholeAt(bytes: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === POINT || byte > NINE) return false;
  }
  return true;
}

/** It starts at the end, since close numbers differ in their last digits. */
export function areWrittenAlike(a: Buffer, startA: number, b: Buffer, startB: number, length: number): boolean {
  for (let at = length - 1; at >= 0; at--) if (a[startA + at] !== b[startB + at]) return false;
  return true;
}
