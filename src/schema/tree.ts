// A case file as plain data in which every value knows its place, and the edits that keep it so.
import type { Place } from '../errors.ts';
import type { Located, Path } from './located.ts';

export interface ScalarTree {
  readonly kind: 'scalar';
  /** As typed. */
  readonly text: string;
  /** Written as `null`, `~` or nothing, without quotes. */
  readonly isNull: boolean;
  /** Written in quotes or as a block, and so surely text. */
  readonly isQuoted?: boolean;
  /** Where it starts in a YAML or JSON file, with each line end counted as one character. An alias has its anchor's. */
  readonly offset?: number;
  readonly place: Place;
}

interface ListTree {
  readonly kind: 'list';
  readonly items: readonly Tree[];
  readonly place: Place;
}

export interface MapTree {
  readonly kind: 'map';
  /** The place of a value is the line of its key. */
  readonly entries: ReadonlyMap<string, Tree>;
  readonly place: Place;
  /** For a map that was merged: the maps as they were written. */
  readonly layers?: readonly MapTree[];
}

export type Tree = ScalarTree | ListTree | MapTree;

const NO_ENTRIES: MapTree['entries'] = new Map();

/** Such keys hold comments and anchors, and are ignored. */
export function isCommentKey(key: string): boolean {
  return /^(x-|_|\$)/.test(key);
}

/** Where users choose the keys, one such as `x-large` is a name. It is a comment only if its value is text. */
export function isCommentAmongNames(key: string, value: Tree): boolean {
  return isCommentKey(key) && value.kind === 'scalar' && !value.isNull;
}

export function mapTree(entries: Iterable<readonly [string, Tree]>, place: Place): MapTree {
  return { kind: 'map', entries: new Map(entries), place };
}

function keeping(tree: MapTree, isKept: (key: string) => boolean): MapTree {
  const entries = new Map<string, Tree>();
  for (const [key, value] of tree.entries) if (isKept(key)) entries.set(key, value);
  // The copy of a whole map is dropped, since a large suite would hold thousands.
  return { kind: 'map', entries: entries.size === tree.entries.size ? tree.entries : entries, place: tree.place };
}

export function pick(tree: MapTree, keys: readonly string[]): MapTree {
  return keeping(tree, (key) => keys.includes(key));
}

export function omit(tree: MapTree, keys: readonly string[]): MapTree {
  return keeping(tree, (key) => !keys.includes(key));
}

/** Maps merge, and anything else in `overlay` replaces what `base` has. */
export function mergeMaps(base: MapTree, overlay: MapTree): MapTree {
  if (base.entries.size === 0) return overlay;
  const entries = new Map(base.entries);
  for (const [key, value] of overlay.entries) {
    const under = entries.get(key);
    entries.set(key, under?.kind === 'map' && value.kind === 'map' ? mergeMaps(under, value) : value);
  }
  return { kind: 'map', entries, place: overlay.place, layers: [base, overlay].flatMap((map) => map.layers ?? map) };
}

/** The map under `key`; an empty one if there is none, which the schema reports where it matters. */
export function mapAt(tree: MapTree, key: string): MapTree {
  const value = tree.entries.get(key);
  return value?.kind === 'map' ? value : { kind: 'map', entries: NO_ENTRIES, place: tree.place };
}

/** The maps in the list under `key`. */
export function mapsAt(tree: MapTree, key: string): MapTree[] {
  const value = tree.entries.get(key);
  return value?.kind === 'list' ? value.items.filter((item) => item.kind === 'map') : [];
}

export function textAt(tree: MapTree, key: string): string | undefined {
  const value = tree.entries.get(key);
  return value?.kind === 'scalar' && !(value.isNull && value.text === '') ? value.text : undefined;
}

export function scalarsIn(tree: Tree): ScalarTree[] {
  if (tree.kind === 'scalar') return [tree];
  return (tree.kind === 'list' ? tree.items : [...tree.entries.values()]).flatMap(scalarsIn);
}

/** The place of the value at `path`, or of its nearest ancestor that exists. */
export function placeAt(tree: Tree, path: Path): Place {
  let current = tree;
  for (const step of path) {
    // Where one item stands for a list, the path has an index that the file lacks.
    if (current.kind === 'map' && typeof step === 'number') continue;
    const next =
      current.kind === 'map'
        ? current.entries.get(String(step))
        : current.kind === 'list'
          ? current.items[Number(step)]
          : undefined;
    if (!next) break;
    current = next;
  }
  return current.place;
}

export function locatedIn<Value>(tree: Tree, value: Value): Located<Value> {
  return { value, at: (...path) => placeAt(tree, path) };
}
