// The variables of a classic NetCDF file, as arrays. Those that grow lie interleaved, a record of each at a time.
import { sum } from '../../collections.ts';
import type { BlockFile } from '../../io/block-file.ts';
import { LIMITS } from '../../limits.ts';
import { volume } from '../arrays/slabs.ts';
import type { ArrayData, FlatArray, Item } from '../arrays/types.ts';
import { type Header, padded, type Variable } from './header.ts';

interface Records {
  readonly count: number;
  /** From one to the next. */
  readonly stride: number;
}

const grows = ({ dimensions }: Variable) => dimensions[0]?.length === 0;

/** Of one record, or of all of a variable that does not grow. */
const bytesOf = ({ dimensions, type }: Variable) => volume(dimensions.map(({ length }) => length || 1)) * type.size;

function recordsOf({ variables, records }: Header, size: number): Records {
  const growing = variables.filter(grows);
  // A lone variable has no padding.
  const stride = sum(growing.map(bytesOf).map((bytes) => (growing.length === 1 ? bytes : padded(bytes))));
  if (records !== undefined) return { count: records, stride };
  const stored = size - growing.reduce((first, { begin }) => Math.min(first, begin), size);
  // Padding may follow the last record. Any other remainder is a record that was cut short.
  const count = stored === 0 ? 0 : Math.floor(stored / stride);
  return { count: stored > padded(count * stride) ? count + 1 : count, stride };
}

function checkPlaces(header: Header, { count, stride }: Records, size: number): void {
  let end = header.end;
  const { variables } = header;
  for (const variable of variables.filter((one) => count > 0 || !grows(one)).sort((a, b) => a.begin - b.begin)) {
    if (variable.begin < end) throw new Error(`its header is damaged: ${variable.name} overlaps other data`);
    end = variable.begin + bytesOf(variable);
    if (!(end + (grows(variable) ? (count - 1) * stride : 0) <= size)) {
      throw new Error(`it is cut short: part of ${variable.name} is missing`);
    }
  }
}

function arrayOf(file: BlockFile, variable: Variable, { count: records, stride }: Records): FlatArray {
  const { dimensions, begin } = variable;
  const extent = dimensions.map(({ length }) => length || records);
  // Text is stored as characters along the last dimension.
  const width = extent.at(-1) ?? 0;
  const isText = variable.type.kind === 'string' && width > 0 && width <= LIMITS.slabBytes;
  const type = isText ? { ...variable.type, size: width } : variable.type;
  const run = bytesOf(variable);
  const read = (first: number, count: number) => {
    const bytes = Buffer.allocUnsafe(count * type.size);
    const offset = first * type.size;
    if (!grows(variable) || run === stride) return file.readAll(bytes, begin + offset);
    const placeOf = (at: number) => begin + Math.floor((offset + at) / run) * stride + ((offset + at) % run);
    // Short records are read many at once, with the other variables' between them.
    const batch = Math.max(1, Math.floor(LIMITS.slabBytes / stride)) * run;
    for (let at = 0; at < bytes.length; ) {
      const [start, end] = [placeOf(at), Math.min(bytes.length, at + batch - ((offset + at) % run))];
      const stored = file.readAll(Buffer.allocUnsafe(placeOf(end - 1) + 1 - start), start);
      while (at < end) {
        const from = placeOf(at) - start;
        at += stored.copy(bytes, at, from, Math.min(stored.length, from + run - ((offset + at) % run)));
      }
    }
    return bytes;
  };
  return { type, shape: isText ? extent.slice(0, -1) : extent, read };
}

/** Dimensions become attributes. Their names start with a dot, which NetCDF allows no name of its own. */
export function itemsOf(file: BlockFile, header: Header, size: number): Item[] {
  const records = recordsOf(header, size);
  checkPlaces(header, records, size);
  const { dimensions, variables } = header;
  // The length of any other dimension shows in a shape.
  const used = new Set(variables.flatMap((variable) => variable.dimensions));
  const attributes = new Map<string, ArrayData | string>(header.attributes);
  for (const { name, length } of dimensions.filter((dimension) => !used.has(dimension))) {
    attributes.set(`.dimension.${name}`, String(length || records.count));
  }
  const items = variables.map((variable) => ({
    path: variable.name,
    data: arrayOf(file, variable, records),
    attributes: new Map<string, ArrayData | string>(variable.attributes).set(
      '.dimensions',
      variable.dimensions.map(({ name }) => name).join(', '),
    ),
  }));
  return [{ path: '/', attributes }, ...items];
}
