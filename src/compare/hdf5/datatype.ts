// The type of values, as they lie in memory once read.
import type { TypeMetadata } from './binding.ts';
import { type BitLayout, CLASS, type Field, type FloatLayout, memberKey } from './bit-layout.ts';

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

export interface Member {
  readonly offset: number;
  readonly type: Datatype;
}

export type Datatype = { readonly size: number } & (
  | IntegerType
  | FloatType
  | { readonly kind: 'complex'; readonly part: FloatType }
  | { readonly kind: 'string'; readonly variable: boolean; readonly padding: number }
  | { readonly kind: 'enum'; readonly base: IntegerType; readonly names: ReadonlyMap<bigint, string> }
  | { readonly kind: 'bits'; readonly base: IntegerType; readonly label: string }
  | { readonly kind: 'opaque' | 'object reference' | 'region reference' | 'revised reference' }
  | { readonly kind: 'compound'; readonly members: ReadonlyMap<string, Member> }
  | { readonly kind: 'array'; readonly shape: readonly number[]; readonly element: Datatype }
  | { readonly kind: 'list'; readonly element: Datatype }
);

const REGION_REFERENCE_BYTES = 12;
const IEEE_EXPONENT_BITS: Readonly<Record<number, number>> = { 2: 5, 4: 8, 8: 11 };

function ieeeLayout(size: number): FloatLayout | undefined {
  const bits = IEEE_EXPONENT_BITS[size];
  if (bits === undefined) return undefined;
  const sign = size * 8 - 1;
  return { sign, exponent: [sign - bits, bits], mantissa: [0, sign - bits], bias: 2 ** (bits - 1) - 1, implied: true };
}

export const isIeee = ({ size, layout }: FloatType) => JSON.stringify(layout) === JSON.stringify(ieeeLayout(size));

/** For each part that has a byte order, whether it is little-endian. */
function ordersIn(meta: TypeMetadata): boolean[] {
  const inner = meta.array_type ?? meta.vlen_type;
  if (inner) return ordersIn(inner);
  if (meta.compound_type) return meta.compound_type.members.flatMap(ordersIn);
  const hasNone = meta.type === CLASS.string || meta.type === CLASS.opaque || meta.type === CLASS.reference;
  return hasNone && !meta.littleEndian ? [] : [meta.littleEndian];
}

export function datatypeOf(top: TypeMetadata, layouts: ReadonlyMap<string, BitLayout>): Datatype {
  // The binding has a wholly big-endian type turned round. That changes no enum, and stops at the first bare one.
  let turning = !ordersIn(top).includes(true);

  const convert = (meta: TypeMetadata, key: string, isElement = false): Datatype => {
    const { size, signed, array_type, vlen_type, enum_type, compound_type } = meta;
    const little = meta.littleEndian || (turning && !enum_type);
    const base: IntegerType = { kind: 'integer', size, little, signed, used: layouts.get(key)?.used ?? [0, size * 8] };
    const bits = (label: string): Datatype => ({ kind: 'bits', size, label, base: { ...base, signed: false } });
    if (array_type) return { kind: 'array', size, shape: array_type.shape, element: convert(array_type, key, true) };
    if (vlen_type) return { kind: 'list', size, element: convert(vlen_type, key, true) };
    if (enum_type) {
      if (!isElement) turning = false;
      const names = new Map(Object.entries(enum_type.members).map(([name, value]) => [BigInt(value), name]));
      return { kind: 'enum', size, base, names };
    }
    if (compound_type) {
      const members = new Map<string, Member>();
      for (const member of compound_type.members)
        members.set(member.name, { offset: member.offset, type: convert(member, memberKey(key, member.name)) });
      return asComplex(members, size) ?? { kind: 'compound', size, members };
    }
    switch (meta.type) {
      case CLASS.integer:
        return base;
      case CLASS.float:
      case CLASS.complex: {
        const partSize = meta.type === CLASS.complex ? size / 2 : size;
        const layout = layouts.get(key)?.float ?? ieeeLayout(partSize);
        if (!layout) return bits('float');
        const part: FloatType = { kind: 'float', size: partSize, little, layout };
        return meta.type === CLASS.complex ? { kind: 'complex', size, part } : part;
      }
      case CLASS.string:
        return { kind: 'string', size, variable: meta.vlen, padding: meta.strpad ?? 0 };
      case CLASS.bitfield:
      case CLASS.time:
        return bits(meta.type === CLASS.time ? 'time' : 'bitfield');
      case CLASS.opaque:
        return { kind: 'opaque', size };
      case CLASS.reference:
        if (meta.ref_type === 'object') return { kind: 'object reference', size };
        return { kind: size === REGION_REFERENCE_BYTES ? 'region reference' : 'revised reference', size };
      default:
        throw new Error(`its type is of the unknown class ${meta.type}`);
    }
  };
  return convert(top, '');
}

/** h5py, PyTables and Julia store a complex number as a compound of `r` and `i`. */
function asComplex(members: ReadonlyMap<string, Member>, size: number): Datatype | undefined {
  const [real, imaginary] = [members.get('r'), members.get('i')];
  if (members.size !== 2 || real?.type.kind !== 'float' || real.offset !== 0) return undefined;
  const isTwin = imaginary?.offset === real.type.size && JSON.stringify(imaginary.type) === JSON.stringify(real.type);
  return isTwin ? { kind: 'complex', size, part: real.type } : undefined;
}

/** Two types are the same if these words are: byte order, padding and the order of members do not count. */
export function describeType(type: Datatype): string {
  const listed = (items: string[]) => `{${items.sort().join(', ')}}`;
  switch (type.kind) {
    case 'integer':
      return `${type.signed ? 'int' : 'uint'}${type.size * 8}`;
    case 'float':
      return `float${type.size * 8}${isIeee(type) ? '' : ` with a mantissa of ${type.layout.mantissa[1]} bits`}`;
    case 'complex':
      return `complex of ${describeType(type.part)}`;
    case 'string':
      return type.variable ? 'string' : `string of ${type.size} bytes`;
    case 'enum':
      return `enum of ${describeType(type.base)} ${listed([...type.names].map(([value, name]) => `${name}=${value}`))}`;
    case 'bits':
      return `${type.label}${type.size * 8}`;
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

export function contains(type: Datatype, test: (part: Datatype) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === 'compound') return [...type.members.values()].some((member) => contains(member.type, test));
  return 'element' in type && contains(type.element, test);
}

/** Its value in memory is a pointer to what the library allocated. */
export const isVariable = (type: Datatype) => type.kind === 'list' || (type.kind === 'string' && type.variable);
