// NumPy's description of an element, as the array engine's.
import { LIMITS } from '../../limits.ts';
import { formatBytes } from '../../text/format.ts';
import { type ElementType, floatType, integerType, type Member, PADDING } from '../arrays/element.ts';
import { volume } from '../arrays/slabs.ts';
import { Unsupported } from '../unsupported.ts';
import { damagedHeader, type Literal } from './literal.ts';

const MOST_AXES = 64;

const BOOL: ElementType = {
  kind: 'enum',
  size: 1,
  base: integerType(1, false),
  names: new Map([
    [0n, 'False'],
    [1n, 'True'],
  ]),
};

/** Of an array of `type`. */
export function shapeOf(literal: Literal | undefined, type: ElementType): number[] {
  if (!Array.isArray(literal) || literal.length > MOST_AXES) throw damagedHeader();
  if (!literal.every((length): length is number => Number.isSafeInteger(length))) throw damagedHeader();
  // The size of the file sets no bound on these.
  if (type.size === 0 && volume(literal) > LIMITS.slabBytes) throw new Unsupported('it holds elements of no size');
  return literal;
}

function floatOf(size: number, little: boolean) {
  if (size > 8) throw new Unsupported('it holds long doubles, whose layout depends on the machine');
  return floatType(size, little);
}

function scalarOf(descr: string): ElementType {
  const [, order, kind, digits, unit = ''] = /^([<>|=]?)([a-zA-Z])(\d*)(\[\w+\])?$/.exec(descr) ?? [];
  const [size, little] = [Number(digits), order !== '>'];
  if (kind === 'O') throw new Unsupported('it holds pickled Python objects, which are never loaded');
  if (kind === 'b' && size === 1) return BOOL;
  if ((kind === 'i' || kind === 'u') && [1, 2, 4, 8].includes(size)) return integerType(size, kind === 'i', little);
  if (kind === 'f') return floatOf(size, little);
  if (kind === 'c') return { kind: 'complex', size, part: floatOf(size / 2, little) };
  if (kind === 'V') return { kind: 'opaque', size };
  const text = { kind: 'string', variable: false, padding: PADDING.nuls } as const;
  if (kind === 'S') return { ...text, size };
  if (kind === 'U') return { ...text, size: 4 * size, encoding: little ? 'utf-32le' : 'utf-32be' };
  if ((kind === 'M' || kind === 'm') && size === 8) {
    const label = `${kind === 'M' ? 'datetime64' : 'timedelta64'}${unit}`;
    return { kind: 'time', size, base: integerType(size, true, little), label };
  }
  throw new Error(`its type ${JSON.stringify(descr)} is unknown`);
}

function subarrayOf(descr: Literal | undefined, extent: Literal | undefined): ElementType {
  const element = typeOf(descr);
  const shape = shapeOf(extent ?? [], element);
  return shape.length === 0 ? element : { kind: 'array', size: volume(shape) * element.size, shape, element };
}

function recordOf(fields: readonly Literal[]): ElementType {
  const members = new Map<string, Member>();
  let size = 0;
  for (const field of fields) {
    if (!Array.isArray(field)) throw damagedHeader();
    const [label, descr, extent] = field;
    // A title comes before the name.
    const name = Array.isArray(label) ? label[1] : label;
    if (typeof name !== 'string' || members.has(name)) throw damagedHeader();
    const type = subarrayOf(descr, extent);
    const isPadding = name === '' && type.kind === 'opaque';
    if (!isPadding) members.set(name, { offset: size, type });
    size += type.size;
  }
  return { kind: 'compound', size, members };
}

function uncheckedTypeOf(descr: Literal | undefined): ElementType {
  if (typeof descr === 'string') return scalarOf(descr);
  if (!Array.isArray(descr)) throw damagedHeader();
  const [element, extent] = descr;
  const isSubarray = Array.isArray(extent) && typeof extent[0] === 'number';
  return isSubarray ? subarrayOf(element, extent) : recordOf(descr);
}

export function typeOf(descr: Literal | undefined): ElementType {
  const type = uncheckedTypeOf(descr);
  if (type.size <= LIMITS.largestSlabBytes) return type;
  throw new Unsupported(`one of its elements is past the limit of ${formatBytes(LIMITS.largestSlabBytes)}`);
}
