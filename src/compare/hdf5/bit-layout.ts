// Where the bits of each number in a type lie. Size alone does not tell float16 from bfloat16, or x87 from quadruple.
import type { Field, FloatLayout } from '../arrays/element.ts';
import type { Cursor } from './raw.ts';

export const CLASS = {
  integer: 0,
  float: 1,
  time: 2,
  string: 3,
  bitfield: 4,
  opaque: 5,
  compound: 6,
  reference: 7,
  enum: 8,
  vlen: 9,
  array: 10,
  complex: 11,
} as const;

export interface BitLayout {
  readonly used: Field;
  readonly float?: FloatLayout;
}

export const memberKey = (parent: string, name: string) => `${parent}\0${name}`;

/** By `memberKey`, from an encoded type. An array or list has the key of its elements. */
export function bitLayouts(encoded: Cursor | undefined): ReadonlyMap<string, BitLayout> {
  const layouts = new Map<string, BitLayout>();
  if (encoded) readType(encoded, '', layouts);
  return layouts;
}

function readFloat(type: Cursor, flags: number): FloatLayout {
  return {
    sign: (flags >> 8) & 255,
    exponent: [type.number(1), type.number(1)],
    mantissa: [type.number(1), type.number(1)],
    bias: type.number(4),
    implied: ((flags >> 4) & 3) === 2,
  };
}

function readType(type: Cursor, key: string, layouts: Map<string, BitLayout>): void {
  const [first, flags, size] = [type.number(1), type.number(3), type.number(4)];
  const [kind, version, members] = [first & 15, first >> 4, flags & 0xffff];
  const alignment = version < 3 ? 8 : 1;
  if (kind === CLASS.integer || kind === CLASS.bitfield || kind === CLASS.float) {
    const used = [type.number(2), type.number(2)] as const;
    layouts.set(key, { used, float: kind === CLASS.float ? readFloat(type, flags) : undefined });
  } else if (kind === CLASS.time) type.skip(2);
  else if (kind === CLASS.opaque) type.skip(flags & 255);
  else if (kind === CLASS.vlen || kind === CLASS.complex) readType(type, key, layouts);
  else if (kind === CLASS.array) {
    const rank = type.number(1);
    readType(type.skip(version < 3 ? 3 + 8 * rank : 4 * rank), key, layouts);
  } else if (kind === CLASS.enum) {
    readType(type, key, layouts);
    for (let member = 0; member < members; member++) type.text(alignment);
    type.skip(members * size);
  } else if (kind === CLASS.compound) {
    const offsetBytes = version === 1 ? 32 : version === 2 ? 4 : Math.ceil(size.toString(16).length / 2);
    for (let member = 0; member < members; member++) {
      const name = type.text(alignment);
      readType(type.skip(offsetBytes), memberKey(key, name), layouts);
    }
  }
}
