// Paths in a tree of arrays, and the tree that a list of paths makes.
import { floatType, TEXT } from './element.ts';
import type { ArrayData, ArrayNode, ArrayTree, Entry, Item } from './types.ts';

export const partsOf = (path: string) => path.split('/').filter((part) => part !== '' && part !== '.');

export const childPath = (parent: string, name: string) => (parent === '/' ? `/${name}` : `${parent}/${name}`);

/** From the root down, without `path` itself. */
export const ancestorsOf = (path: string) =>
  partsOf(path).map((_, depth, parts) => `/${parts.slice(0, depth).join('/')}`);

/** The group that would hold `path`, and the name in it. */
export function splitPath(path: string): [string, string] {
  const parts = partsOf(path);
  return [`/${parts.slice(0, -1).join('/')}`, parts.at(-1) ?? ''];
}

/** `path` and its ancestors, without the root. */
export const lineageOf = (path: string) => [...ancestorsOf(path), path].slice(1);

export function find(root: ArrayNode, path: string): ArrayNode | undefined {
  return partsOf(path).reduce<ArrayNode | undefined>((node, name) => node?.member(name)?.node, root);
}

/** The paths below the root, nearest first. A group is entered once, and never by an alias. */
export function descendants(root: ArrayNode, progress: () => void): string[] {
  const found: [string, ArrayNode | undefined][] = [['/', root]];
  const entered = new Set<string>();
  for (const [path, node] of found) {
    if (!node || entered.has(node.identity)) continue;
    entered.add(node.identity);
    progress();
    for (const name of node.names) {
      const entry = node.member(name);
      found.push([childPath(path, name), entry?.alias ? undefined : entry?.node]);
    }
  }
  return found.slice(1).map(([path]) => path);
}

function scalar(value: string | number): ArrayData {
  if (typeof value === 'string') return { type: TEXT, shape: [], read: () => [value] };
  return { type: floatType(8), shape: [], read: () => Float64Array.of(value) };
}

class ListedNode implements ArrayNode {
  readonly identity: string;
  readonly members = new Map<string, ListedNode>();
  item: Item | undefined;
  #names: ReadonlySet<string> | undefined;

  constructor(path: string) {
    this.identity = path;
  }

  get kind(): string {
    return this.item?.data ? 'dataset' : 'group';
  }

  get names(): ReadonlySet<string> {
    this.#names ??= new Set(this.members.keys());
    return this.#names;
  }

  member(name: string): Entry | undefined {
    const node = this.members.get(name);
    return node && { description: `a ${node.kind}`, node };
  }

  data(): ArrayData | undefined {
    return this.item?.data;
  }

  attributeNames(): ReadonlySet<string> {
    return new Set(this.item?.attributes?.keys());
  }

  attribute(name: string): ArrayData | undefined {
    const value = this.item?.attributes?.get(name);
    return value === undefined || typeof value === 'object' ? value : scalar(value);
  }
}

/** `name` is the file's, for messages. */
export function treeOf(name: string, items: Iterable<Item>): ArrayTree {
  const root = new ListedNode('/');
  for (const item of items) {
    let node = root;
    for (const part of partsOf(item.path)) {
      const member = node.members.get(part) ?? new ListedNode(childPath(node.identity, part));
      node.members.set(part, member);
      node = member;
    }
    if (node.item) throw new Error(`${name} holds ${node.identity} twice, so it cannot be compared by name`);
    node.item = item;
  }
  return { name, root };
}
