// What a region reference selects, in words that do not depend on the version of the format.
import { aligned, type Cursor, type RawFile } from './raw.ts';

const [NONE, POINTS, ALL] = [0, 1, 3];
/** A regular pattern of more blocks than this is not spelt out. */
const MOST_BLOCKS = 100_000;

const times = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, index) => make(index));

function heapObject(raw: RawFile, address: number | undefined, wanted: number): Cursor {
  const heap = raw.at(address, raw.at(address, 16).skip(8).length()).skip(16);
  for (;;) {
    const head = heap.part(16);
    const [index, size] = [head.number(2), head.skip(6).length()];
    if (index === 0) throw new Error('the file is damaged: a region reference leads nowhere');
    const body = heap.part(aligned(size, 8));
    if (index === wanted) return body;
  }
}

function regularBlocks(rank: number, next: () => number): string[] {
  const axes = times(rank, () => ({ start: next(), stride: next(), count: next(), block: next() }));
  if (axes.reduce((product, { count }) => product * count, 1) > MOST_BLOCKS) return [JSON.stringify(axes)];
  let blocks: string[][] = [[]];
  for (const { start, stride, count, block } of axes) {
    const spans = times(count, (index) => `${start + index * stride}:${start + index * stride + block}`);
    blocks = blocks.flatMap((outer) => spans.map((span) => [...outer, span]));
  }
  return blocks.map((spans) => `[${spans}]`);
}

function describeSelection(body: Cursor): string {
  const [type, version] = [body.number(4), body.number(4)];
  if (type === NONE || type === ALL) return type === ALL ? '[all]' : '[none]';
  const isRegular = type !== POINTS && version > 1 && (body.number(1) & 1) === 1;
  let width = version === 1 ? 4 : 8;
  if (version === 1) body.skip(8);
  else if (type !== POINTS && version === 2) body.skip(4);
  else width = body.number(1);
  const rank = body.number(4);
  const next = () => body.number(width);
  if (isRegular) return regularBlocks(rank, next).join('');
  const block = () => times(rank, next).map((start) => `${start}:${next() + 1}`);
  return times(next(), () => `[${type === POINTS ? times(rank, next) : block()}]`).join('');
}

/** Undefined for a null reference. */
export function readRegion(raw: RawFile, reference: Cursor): { address?: number; selection: string } | undefined {
  const heap = reference.address();
  if (!heap) return undefined;
  const body = heapObject(raw, heap, reference.number(4));
  return { address: body.address(), selection: describeSelection(body) };
}
