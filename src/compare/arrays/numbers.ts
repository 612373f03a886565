// Integers and floats of any width and byte order, from their bytes.
import { type Field, type FloatType, type IntegerType, isIeee } from './element.ts';

export type NumberType = IntegerType | FloatType;

/** Exactly `digits * 2 ** power`. */
interface Binary {
  readonly digits: bigint;
  readonly power: number;
}

/** A plain number is NaN or an infinity. */
type Exact = Binary | number;

type Read = (view: DataView, at: number) => number;

const DOUBLE_DIGITS = 53;

function bitsAt(view: DataView, at: number, { size, little }: NumberType): bigint {
  if (size === 8) return view.getBigUint64(at, little);
  let bits = 0n;
  for (let byte = 0; byte < size; byte++)
    bits = (bits << 8n) | BigInt(view.getUint8(at + (little ? size - 1 - byte : byte)));
  return bits;
}

const field = (bits: bigint, [lowest, count]: Field) => BigInt.asUintN(count, bits >> BigInt(lowest));

export function integerAt(view: DataView, at: number, type: IntegerType): bigint {
  const value = field(bitsAt(view, at, type), type.used);
  return type.signed ? BigInt.asIntN(type.used[1], value) : value;
}

export function exactAt(view: DataView, at: number, type: NumberType): Exact {
  if (type.kind === 'integer') return { digits: integerAt(view, at, type), power: 0 };
  const { sign, exponent, mantissa, bias, implied } = type.layout;
  const bits = bitsAt(view, at, type);
  const [negative, power, stored] = [
    field(bits, [sign, 1]) === 1n,
    Number(field(bits, exponent)),
    field(bits, mantissa),
  ];
  const fractionBits = implied ? mantissa[1] : mantissa[1] - 1;
  if (power === 2 ** exponent[1] - 1) {
    if (BigInt.asUintN(fractionBits, stored) !== 0n) return Number.NaN;
    return negative ? -Infinity : Infinity;
  }
  const digits = implied && power > 0 ? stored | (1n << BigInt(fractionBits)) : stored;
  return { digits: negative ? -digits : digits, power: Math.max(power, 1) - bias - fractionBits };
}

export function toDouble(value: Exact): number {
  if (typeof value === 'number') return value;
  if (value.digits === 0n) return 0;
  // In steps, as either factor alone may be out of a double's range.
  const excess = Math.max(0, value.digits.toString(16).length * 4 - 128);
  const power = value.power + excess;
  return Number(value.digits >> BigInt(excess)) * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2);
}

/** Never 0 unless they are equal. */
export function distance(a: Exact, b: Exact): number {
  if (typeof a === 'number' || typeof b === 'number') return Object.is(a, b) ? 0 : Infinity;
  const power = Math.min(a.power, b.power);
  const digits = (a.digits << BigInt(a.power - power)) - (b.digits << BigInt(b.power - power));
  return digits === 0n ? 0 : Math.max(Math.abs(toDouble({ digits, power })), Number.MIN_VALUE);
}

/** With as many digits as tell it from its neighbours. */
export function showExact(value: Exact, type: NumberType): string {
  if (typeof value === 'number') return String(value);
  const { digits, power } = value;
  if (type.kind === 'integer' || digits === 0n) return String(digits);
  const size = digits < 0n ? -digits : digits;
  const decimal = String(power < 0 ? size * 5n ** BigInt(-power) : size << BigInt(power));
  const shown = decimal.slice(1, Math.ceil(type.layout.mantissa[1] * Math.log10(2)) + 2).replace(/0+$/, '');
  return `${digits < 0n ? '-' : ''}${decimal[0]}${shown && `.${shown}`}e${decimal.length - 1 + Math.min(power, 0)}`;
}

function halfAt(view: DataView, at: number, little: boolean): number {
  const bits = view.getUint16(at, little);
  const [sign, power, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (power === 31) return fraction ? Number.NaN : sign * Infinity;
  return (sign * (power ? (1024 + fraction) * (1 << (power - 1)) : fraction)) / 2 ** 24;
}

/** A quick reader, if doubles hold the type's values. For 64-bit integers they do up to `Number.MAX_SAFE_INTEGER`. */
export function doubleReader(type: NumberType): Read | undefined {
  const { size, little } = type;
  if (type.kind === 'float') {
    const fits = type.layout.mantissa[1] < DOUBLE_DIGITS && type.layout.exponent[1] <= 8;
    if (!isIeee(type)) return fits ? (view, at) => toDouble(exactAt(view, at, type)) : undefined;
    if (size === 2) return (view, at) => halfAt(view, at, little);
    return size === 4 ? (view, at) => view.getFloat32(at, little) : (view, at) => view.getFloat64(at, little);
  }
  if (type.used[1] !== size * 8) return undefined;
  const { signed } = type;
  const word: Read = signed ? (view, at) => view.getInt32(at, little) : (view, at) => view.getUint32(at, little);
  const [low, high] = little ? [0, 4] : [4, 0];
  if (size === 8) return (view, at) => word(view, at + high) * 2 ** 32 + view.getUint32(at + low, little);
  if (size === 4) return word;
  if (size === 2) return signed ? (view, at) => view.getInt16(at, little) : (view, at) => view.getUint16(at, little);
  if (size === 1) return signed ? (view, at) => view.getInt8(at) : (view, at) => view.getUint8(at);
  return undefined;
}

/** Reads `count` numbers that lie `stride` bytes apart. Undefined if doubles would lose digits of them. */
export function columnReader(type: NumberType, stride: number) {
  const read = doubleReader(type);
  const isPacked = type.kind === 'float' && isIeee(type) && type.little && stride === type.size;
  let scratch = new Float64Array(0);
  return (view: DataView, at: number, count: number): Float64Array | undefined => {
    if (!read) return undefined;
    const offset = view.byteOffset + at;
    const isDirect = isPacked && offset % stride === 0;
    if (isDirect && stride === 8) return new Float64Array(view.buffer, offset, count);
    if (scratch.length < count) scratch = new Float64Array(count);
    const column = scratch.subarray(0, count);
    if (isDirect && stride === 4) column.set(new Float32Array(view.buffer, offset, count));
    else for (let index = 0; index < count; index++) column[index] = read(view, at + index * stride);
    return type.kind === 'integer' && type.size === 8 && !column.every(Number.isSafeInteger) ? undefined : column;
  };
}
