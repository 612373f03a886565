// The type of values, as they lie in memory once read.

import { type ElementType, type FloatType, type IntegerType, ieeeLayout, type Member } from '../arrays/element.ts';
import type { TypeMetadata } from './binding.ts';
import { type BitLayout, CLASS, memberKey } from './bit-layout.ts';

const REGION_REFERENCE_BYTES = 12;

/** For each part that has a byte order, whether it is little-endian. */
function ordersIn(meta: TypeMetadata): boolean[] {
  const inner = meta.array_type ?? meta.vlen_type;
  if (inner) return ordersIn(inner);
  if (meta.compound_type) return meta.compound_type.members.flatMap(ordersIn);
  const hasNone = meta.type === CLASS.string || meta.type === CLASS.opaque || meta.type === CLASS.reference;
  return hasNone && !meta.littleEndian ? [] : [meta.littleEndian];
}

export function datatypeOf(top: TypeMetadata, layouts: ReadonlyMap<string, BitLayout>): ElementType {
  // The binding has a wholly big-endian type turned round. That changes no enum, and stops at the first bare one.
  let turning = !ordersIn(top).includes(true);

  const convert = (meta: TypeMetadata, key: string, isElement = false): ElementType => {
    const { size, signed, array_type, vlen_type, enum_type, compound_type } = meta;
    const little = meta.littleEndian || (turning && !enum_type);
    const base: IntegerType = { kind: 'integer', size, little, signed, used: layouts.get(key)?.used ?? [0, size * 8] };
    const bits = (label: string): ElementType => ({ kind: 'bits', size, label, base: { ...base, signed: false } });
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
function asComplex(members: ReadonlyMap<string, Member>, size: number): ElementType | undefined {
  const [real, imaginary] = [members.get('r'), members.get('i')];
  if (members.size !== 2 || real?.type.kind !== 'float' || real.offset !== 0) return undefined;
  const isTwin = imaginary?.offset === real.type.size && JSON.stringify(imaginary.type) === JSON.stringify(real.type);
  return isTwin ? { kind: 'complex', size, part: real.type } : undefined;
}
