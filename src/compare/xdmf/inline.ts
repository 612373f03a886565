// The values that a DataItem holds as text.
import { clip } from '../../text/format.ts';
import { type FloatType, floatType, type IntegerType, integerType } from '../arrays/element.ts';
import { type Extent, volume } from '../arrays/slabs.ts';
import type { FlatArray } from '../arrays/types.ts';
import { parseNumber } from '../decimal.ts';
import { type Element, fail } from './element.ts';

const WORD = /[^\s,]+/g;
const SHOWN_CHARS = 40;

/** Integers are read as 64 bits wide. So are floats, unless the item says that they are single. */
export function inlineArray(item: Element, declared: IntegerType | FloatType, shape: Extent | undefined): FlatArray {
  const { text } = item;
  let count = 0;
  for (const _ of text.matchAll(WORD)) count++;
  if (shape && volume(shape) !== count)
    fail(item, `the DataItem holds ${count} values, but its Dimensions make ${volume(shape)}`);
  const isSingle = declared.size === 4 && item.attributes.has('Precision');
  const type = declared.kind === 'integer' ? integerType(8, declared.signed) : floatType(isSingle ? 4 : 8);
  const parse = (): DataView => {
    const view = new DataView(new ArrayBuffer(count * type.size));
    let at = 0;
    for (const [word] of text.matchAll(WORD)) {
      const refuse = (what: string) => fail(item, `"${clip(word, SHOWN_CHARS)}" in the DataItem is not ${what}`);
      if (type.kind === 'integer') {
        const value = BigInt(/^[+-]?\d{1,20}(?=(?:\.0*)?$)/.exec(word)?.[0] ?? refuse('a whole number'));
        if (value !== (type.signed ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value))) refuse('within its type');
        view.setBigInt64(at, value, true);
      } else {
        const value = parseNumber(word) ?? refuse('a number');
        if (!Number.isFinite(isSingle ? Math.fround(value) : value) && /\d/.test(word)) refuse('within its type');
        if (isSingle) view.setFloat32(at, value, true);
        else view.setFloat64(at, value, true);
      }
      at += type.size;
    }
    return view;
  };
  let parsed: DataView | undefined;
  return {
    type,
    shape: shape ?? [count],
    read(first, length) {
      const { buffer } = parsed ?? parse();
      // Only the array at hand is held in memory.
      parsed = first + length < count ? new DataView(buffer) : undefined;
      return new DataView(buffer, first * type.size, length * type.size);
    },
  };
}
