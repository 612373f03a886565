// The array that a DataItem stands for.
import { readAt } from '../../io/block-file.ts';
import { sizeOf, statOf } from '../../io/stat.ts';
import { floatType, integerType, isNumber, TEXT } from '../arrays/element.ts';
import { numbersOf } from '../arrays/read.ts';
import { type Extent, volume, wholeOf } from '../arrays/slabs.ts';
import type { ArrayData } from '../arrays/types.ts';
import { companionAt } from '../companions.ts';
import type { Side } from '../types.ts';
import { type Element, fail, keyword } from './element.ts';
import { hyperslab, type Selection } from './hyperslab.ts';
import { inlineArray } from './inline.ts';

/** Undefined if the file has no such dataset. */
export type OpenDataset = (file: Side, path: string) => ArrayData | undefined;

interface Sources {
  readonly index: Side;
  readonly dataset: OpenDataset;
}

const HDF_ADDRESS = /^(?:FILE:|SERIAL:)?((?:[A-Za-z]:[\\/](?=.*:))?[^:]+):(.+)$/is;
const INTEGER_BYTES = new Map([
  ['char', 1],
  ['short', 2],
  ['int', undefined],
  ['integer', undefined],
]);

const itemType = (item: Element) => keyword(item, 'ItemType', 'Type') ?? 'uniform';
const formatOf = (item: Element) => keyword(item, 'Format') ?? 'xml';

/** Other DataItems, such as functions, are made of further ones. */
export const isArray = (element: Element) =>
  element.tag === 'DataItem' && ['uniform', 'hyperslab'].includes(itemType(element));

/** The file that holds an item's values, and in HDF5 their path. */
export function heavyData(item: Element): { file: string; dataset?: string } | undefined {
  if (item.tag !== 'DataItem' || itemType(item) !== 'uniform') return undefined;
  if (formatOf(item) === 'binary') return { file: item.text };
  if (formatOf(item) !== 'hdf') return undefined;
  const [, file, dataset] = HDF_ADDRESS.exec(item.text) ?? [];
  if (!file || !dataset) fail(item, 'a DataItem of the Format HDF must hold FILE:/DATASET');
  return { file: file.trim(), dataset: dataset.trim() };
}

function wholeNumbers(item: Element, name: string): number[] | undefined {
  const text = keyword(item, name);
  if (text !== undefined && !/^\d{1,15}(\s+\d{1,15})*$/.test(text)) fail(item, `${name} must be whole numbers`);
  return text?.split(/\s+/).map(Number);
}

function numberType(item: Element) {
  const name = keyword(item, 'NumberType', 'DataType') ?? 'float';
  const [precision = 4] = wholeNumbers(item, 'Precision') ?? [];
  const endian = keyword(item, 'Endian') ?? 'native';
  if (!['native', 'little', 'big'].includes(endian)) fail(item, 'Endian must be Native, Little or Big');
  const little = endian !== 'big';
  const signed = name.replace(/^u/, '');
  if (name === 'double') return floatType(8, little);
  if (name === 'float' && [4, 8].includes(precision)) return floatType(precision, little);
  if (INTEGER_BYTES.has(signed) && [1, 2, 4, 8].includes(precision))
    return integerType(INTEGER_BYTES.get(signed) ?? precision, signed === name, little);
  return fail(item, `numbers of the type ${name} and Precision ${precision} are not supported`);
}

function binaryArray(item: Element, { path, name }: Side, shape: Extent | undefined): ArrayData {
  if ((keyword(item, 'Compression') ?? 'raw') !== 'raw') fail(item, 'compressed binary data is not supported');
  if (!shape) fail(item, 'a binary DataItem needs Dimensions');
  const type = numberType(item);
  const [seek = 0] = wholeNumbers(item, 'Seek') ?? [];
  const needed = seek + volume(shape) * type.size;
  if (sizeOf(path) < needed) fail(item, `${name} is cut short: it has ${sizeOf(path)} of ${needed} bytes`);
  return { type, shape, read: (first, count) => readAt(path, seek + first * type.size, count * type.size) };
}

/** A dataset keeps its own shape and type. */
function storedArray(item: Element, { index, dataset }: Sources): ArrayData {
  const [shape, heavy] = [wholeNumbers(item, 'Dimensions'), heavyData(item)];
  if (item.children.length > 0) fail(item, `a plain DataItem cannot hold a ${item.children[0]?.tag}`);
  if (!heavy) {
    if (formatOf(item) !== 'xml') fail(item, `the Format ${formatOf(item)} is not supported`);
    const isText = keyword(item, 'NumberType', 'DataType') === 'string';
    return isText ? { type: TEXT, shape: [], read: () => [item.text] } : inlineArray(item, numberType(item), shape);
  }
  const file = companionAt(index, heavy.file);
  if (!statOf(file.path)?.isFile())
    fail(
      item,
      `its data is in ${file.name}, which does not exist. Put it there, or set \`type: xml\` to compare no data`,
    );
  if (heavy.dataset === undefined) return binaryArray(item, file, shape);
  return dataset(file, heavy.dataset) ?? fail(item, `${file.name} has no dataset ${heavy.dataset}`);
}

function selectionIn(item: Element, bounds: ArrayData, rank: number): Selection {
  const { type, shape } = bounds;
  if (!shape || !isNumber(type) || volume(shape) !== 3 * rank)
    fail(item, `the HyperSlab needs a start, a stride and a count for each of ${rank} axes`);
  const values = numbersOf(bounds);
  return { start: values.slice(0, rank), stride: values.slice(rank, 2 * rank), count: values.slice(2 * rank) };
}

function selected(item: Element, source: ArrayData, selection: Selection): ArrayData {
  const shape = wholeNumbers(item, 'Dimensions') ?? selection.count;
  if (volume(shape) !== volume(selection.count))
    fail(item, `the DataItem has ${volume(selection.count)} values, but its Dimensions make ${volume(shape)}`);
  if (!isNumber(source.type)) fail(item, 'only numbers can be sliced or reshaped');
  return hyperslab(source, selection, shape);
}

function hyperslabOf(item: Element, sources: Sources): ArrayData {
  const [bounds, from, extra] = item.children;
  if (!bounds || !from || extra || !isArray(bounds) || !isArray(from))
    fail(item, 'a HyperSlab must hold two plain DataItems: the selection and the data');
  // A dataset may have grown since its Dimensions were written.
  const stored = heavyData(from) && storedArray(from, sources);
  const source =
    stored && stored.shape?.length === wholeNumbers(from, 'Dimensions')?.length ? stored : arrayOf(from, sources);
  const shape = source.shape ?? [0];
  const selection = selectionIn(item, arrayOf(bounds, sources), shape.length);
  const fits = shape.every((length, axis) => {
    const [start = 0, stride = 0, count = 0] = [selection.start[axis], selection.stride[axis], selection.count[axis]];
    const isWhole = [start, stride - 1, count].every((value) => Number.isInteger(value) && value >= 0);
    return isWhole && start + (count - 1) * stride < length;
  });
  if (!fits) fail(item, `the HyperSlab does not lie within its data, of shape ${shape.join('×')}`);
  return selected(item, source, selection);
}

export function arrayOf(item: Element, sources: Sources): ArrayData {
  if (itemType(item) === 'hyperslab') return hyperslabOf(item, sources);
  const stored = storedArray(item, sources);
  const shape = wholeNumbers(item, 'Dimensions');
  if (!shape || stored.type === TEXT || `${shape}` === `${stored.shape}`) return stored;
  const own = stored.shape ?? [0];
  return selected(item, stored, { ...wholeOf(own), stride: own.map(() => 1) });
}
