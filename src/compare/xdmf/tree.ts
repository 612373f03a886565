// Names what an XDMF file holds by its grids and attributes, not by where the values are kept.
import { floatType, integerType } from '../arrays/element.ts';
import { childPath, partsOf, treeOf } from '../arrays/tree.ts';
import type { ArrayData, ArrayTree, Attributes, Item } from '../arrays/types.ts';
import { isWhole, parseNumber } from '../decimal.ts';
import { arrayOf, isArray, type OpenDataset } from './data-item.ts';
import type { Xdmf } from './document.ts';
import { type Element, keyword } from './element.ts';

/** What an element means where it leaves these keywords out. */
const DEFAULTS = new Map<string, Readonly<Record<string, string>>>([
  ['Grid', { GridType: 'uniform' }],
  ['Geometry', { GeometryType: 'xyz' }],
  ['Attribute', { AttributeType: 'scalar', Center: 'node' }],
  ['Time', { TimeType: 'single' }],
]);
const KEYWORD = /Type$|^Center$/;
/** These hold arrays, and are none themselves. */
const CONTAINERS = ['Xdmf', 'Domain', 'Grid', 'DataItem'];

/** Numbers in an attribute are numbers, so that `0.50` is `0.5` and a time gets the tolerance. */
function attributeValue(text: string, mayCount: boolean): ArrayData | string {
  const words = text.trim().split(/\s+/);
  const numbers = words.flatMap((word) => parseNumber(word) ?? []);
  const areWhole = words.every(isWhole);
  if (numbers.length < words.length || !numbers.every(areWhole ? Number.isSafeInteger : Number.isFinite)) return text;
  const isCount = areWhole && mayCount;
  const values = isCount ? BigInt64Array.from(numbers, BigInt) : Float64Array.from(numbers);
  return {
    type: isCount ? integerType(8, true) : floatType(8),
    shape: numbers.length === 1 ? [] : [numbers.length],
    read: (first, count) => values.subarray(first, first + count),
  };
}

function attributesOf({ tag, attributes, text }: Element, isNamed: boolean): Attributes {
  const found = new Map<string, ArrayData | string>(Object.entries(DEFAULTS.get(tag) ?? {}));
  for (const [written, value] of attributes) {
    const name = written === 'Type' ? `${tag}Type` : written;
    if (KEYWORD.test(name)) found.set(name, value.trim().toLowerCase());
    else if (name !== 'Name') found.set(name, attributeValue(value, tag !== 'Time'));
    else if (!isNamed) found.set(name, value);
  }
  if (tag === 'Xdmf') found.delete('Version');
  if (text !== '') found.set('#text', text);
  return found;
}

/** Time steps and the arrays of one element go by their position, and all else by its name or tag. */
function* membersOf(parent: Element): Generator<{ child: Element; name: string; isNamed: boolean }> {
  const isSeries = keyword(parent, 'CollectionType') === 'temporal';
  const counts = new Map<string, number>();
  let position = 0;
  for (const child of parent.children) {
    const isNumbered = child.tag === 'Grid' ? isSeries : child.tag === 'DataItem' && parent.tag !== 'Domain';
    const given = child.attributes.get('Name') ?? '';
    const isNamed = !isNumbered && partsOf(given).length > 0;
    const name = isNumbered ? String(position++) : isNamed ? given : child.tag.replace(/^\{.*\}/, '');
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    yield { child, name: count > 1 ? `${name}#${count}` : name, isNamed };
  }
}

export function xdmfTree({ side, root }: Xdmf, dataset: OpenDataset, progress: () => void): ArrayTree {
  // A DataItem's type is often declared loosely, and inline numbers have no width.
  const dataOf = (item: Element): ArrayData => ({ ...arrayOf(item, { index: side, dataset }), anyWidth: true });
  function* itemsOf(element: Element, path: string, isNamed: boolean): Generator<Item> {
    progress();
    if (isArray(element)) return yield { path, data: dataOf(element) };
    const attributes = attributesOf(element, isNamed);
    const [only, other] = element.children.filter(({ tag }) => tag === 'DataItem');
    const own = only && !other && isArray(only) && !CONTAINERS.includes(element.tag) ? only : undefined;
    yield { path, attributes, data: own && dataOf(own) };
    for (const { child, name, isNamed } of membersOf(element))
      if (child !== own) yield* itemsOf(child, childPath(path, name), isNamed);
  }
  // Nearly every file has one Domain, which is then left out of the paths.
  const [domain, second] = root.children.filter(({ tag }) => tag === 'Domain');
  if (!domain || second) return treeOf(side.name, itemsOf(root, '/', false));
  const children = root.children.flatMap((child) => (child === domain ? domain.children : child));
  const attributes = new Map([...root.attributes, ...domain.attributes].filter(([name]) => name !== 'Version'));
  return treeOf(side.name, itemsOf({ ...domain, attributes, children }, '/', false));
}
