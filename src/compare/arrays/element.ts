// The type of an array's elements, as they lie in memory once read.

/** The lowest bit, and the number of bits. */
export type Field = readonly [number, number];

export interface FloatLayout {
  readonly sign: number;
  readonly exponent: Field;
  readonly mantissa: Field;
  readonly bias: number;
  /** The leading 1 is not stored. */
  readonly implied: boolean;
}

export interface IntegerType {
  readonly kind: 'integer';
  readonly size: number;
  readonly little: boolean;
  readonly signed: boolean;
  readonly used: Field;
}

export interface FloatType {
  readonly kind: 'float';
  readonly size: number;
  readonly little: boolean;
  readonly layout: FloatLayout;
}

interface StringType {
  readonly kind: 'string';
  readonly size: number;
  readonly variable: boolean;
  /** One of `PADDING`. */
  readonly padding: number;
  /** By default UTF-8, or else bytes. */
  readonly encoding?: 'utf-32le' | 'utf-32be';
}

export interface Member {
  readonly offset: number;
  readonly type: ElementType;
}

export type ElementType = { readonly size: number } & (
  | IntegerType
  | FloatType
  | { readonly kind: 'complex'; readonly part: FloatType }
  | StringType
  | { readonly kind: 'enum'; readonly base: IntegerType; readonly names: ReadonlyMap<bigint, string> }
  | { readonly kind: 'bits' | 'time'; readonly base: IntegerType; readonly label: string }
  | { readonly kind: 'opaque' | 'object reference' | 'region reference' | 'revised reference' }
  | { readonly kind: 'compound'; readonly members: ReadonlyMap<string, Member> }
  | { readonly kind: 'array'; readonly shape: readonly number[]; readonly element: ElementType }
  // In memory, a length and an offset into the same view, each of 32 bits.
  | { readonly kind: 'list'; readonly element: ElementType }
);

const IEEE_EXPONENT_BITS: Readonly<Record<number, number>> = { 2: 5, 4: 8, 8: 11 };

export function ieeeLayout(size: number): FloatLayout | undefined {
  const bits = IEEE_EXPONENT_BITS[size];
  if (bits === undefined) return undefined;
  const sign = size * 8 - 1;
  return { sign, exponent: [sign - bits, bits], mantissa: [0, sign - bits], bias: 2 ** (bits - 1) - 1, implied: true };
}

export const isIeee = ({ size, layout }: FloatType) => JSON.stringify(layout) === JSON.stringify(ieeeLayout(size));

export const PADDING = { nulEnded: 0, nuls: 1, spaces: 2 } as const;

/** Strings of any length. */
export const TEXT: StringType = { kind: 'string', size: 4, variable: true, padding: PADDING.nulEnded };

/** Sizes are in bytes. */
export function integerType(size: number, signed: boolean, little = true): IntegerType {
  return { kind: 'integer', size, little, signed, used: [0, size * 8] };
}

export function floatType(size: number, little = true): FloatType {
  const layout = ieeeLayout(size);
  if (!layout) throw new Error(`floats of ${size} bytes are not supported`);
  return { kind: 'float', size, little, layout };
}

export const isNumber = (type: ElementType) => type.kind === 'integer' || type.kind === 'float';

/** Two types are the same if these words are: byte order, padding and the order of members do not count. */
export function describeType(type: ElementType): string {
  const listed = (items: string[]) => `{${items.sort().join(', ')}}`;
  switch (type.kind) {
    case 'integer':
      return `${type.signed ? 'int' : 'uint'}${type.size * 8}`;
    case 'float':
      return `float${type.size * 8}${isIeee(type) ? '' : ` with a mantissa of ${type.layout.mantissa[1]} bits`}`;
    case 'complex':
      return `complex of ${describeType(type.part)}`;
    case 'string':
      return type.variable
        ? 'string'
        : `string of ${type.encoding ? `${type.size / 4} characters` : `${type.size} bytes`}`;
    case 'enum':
      return `enum of ${describeType(type.base)} ${listed([...type.names].map(([value, name]) => `${name}=${value}`))}`;
    case 'bits':
      return `${type.label}${type.size * 8}`;
    case 'time':
      return type.label;
    case 'opaque':
      return `opaque of ${type.size} bytes`;
    case 'compound':
      return listed([...type.members].map(([name, member]) => `${name}: ${describeType(member.type)}`));
    case 'array':
      return `${type.shape.join('×')} array of ${describeType(type.element)}`;
    case 'list':
      return `list of ${describeType(type.element)}`;
    default:
      return type.kind;
  }
}

export function contains(type: ElementType, test: (part: ElementType) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === 'compound') return [...type.members.values()].some((member) => contains(member.type, test));
  return 'element' in type && contains(type.element, test);
}

/** Its value in memory is a pointer. */
export const isVariable = (type: ElementType) => type.kind === 'list' || (type.kind === 'string' && type.variable);

/** Its bytes only say where its value is. */
export const isIndirect = (type: ElementType) => isVariable(type) || type.kind.endsWith('reference');
