// How one set of case keys is laid over another, for `defaults` and `extends`.
import type { Problem } from '../errors.ts';
import { type MapTree, mapTree, mergeMaps, omit, type Tree } from '../schema/tree.ts';

/** Later releases of cli-test-framework group case keys under these. */
export const GROUPS = ['execution', 'scheduling'];

/** Each way to say what a case runs or reads, with the keys of the other ways. */
const RIVALS = Object.entries({
  command: ['run', 'steps'],
  run: ['command', 'args', 'steps'],
  steps: [
    'command',
    'args',
    'run',
    'stdin',
    'stdin_file',
    'capture',
    'background',
    'id',
    'wait_for',
    'write',
    'signal',
    'stop',
    'wait',
  ],
  stdin: ['stdin_file'],
  stdin_file: ['stdin'],
});

/** A copy of each, since a step that is spliced in twice is two steps. */
const spliced = (items: readonly Tree[]): Tree[] =>
  items.flatMap((item) => (item.kind === 'list' ? spliced(item.items) : { ...item }));

/** A list within a list of steps, as a YAML alias gives it, is replaced by its items. */
export function spliceSteps(tree: MapTree): MapTree {
  const lists = ['steps', 'before', 'after'].flatMap((key) => {
    const list = tree.entries.get(key);
    const isNested = list?.kind === 'list' && list.items.some(({ kind }) => kind === 'list');
    return isNested ? [[key, { ...list, items: spliced(list.items) }] as const] : [];
  });
  return lists.length === 0 ? tree : mapTree([...tree.entries, ...lists], tree.place);
}

export const flattenCase = (tree: MapTree, problems: Problem[]): MapTree => spliceSteps(ungrouped(tree, problems));

function ungrouped(tree: MapTree, problems: Problem[]): MapTree {
  if (!GROUPS.some((name) => tree.entries.has(name))) return tree;
  const entries = new Map(omit(tree, GROUPS).entries);
  for (const name of GROUPS) {
    const group = tree.entries.get(name);
    if (group && group.kind !== 'map')
      problems.push({ ...group.place, message: `\`${name}\` must be a map of keys and values` });
    for (const [key, value] of group?.kind === 'map' ? group.entries : []) {
      if (entries.has(key))
        problems.push({ ...value.place, message: `\`${key}\` is set both inside and outside \`${name}\`. Remove one` });
      entries.set(key, value);
    }
  }
  return mapTree(entries, tree.place);
}

/** Maps merge and lists replace. An overlay that says what to run in another way drops the base's way. */
export function layer(base: MapTree, overlay: MapTree): MapTree {
  if (base.entries.size === 0) return overlay;
  const dropped = RIVALS.flatMap(([key, rivals]) => (overlay.entries.has(key) ? rivals : []));
  return mergeMaps(omit(base, dropped), overlay);
}

/** Keys that say what to run in two ways at once. */
export function rivalKeys(tree: MapTree): Problem[] {
  for (const [key, rivals] of RIVALS) {
    const value = tree.entries.get(key);
    const rival = value && rivals.find((name) => tree.entries.has(name));
    if (value && rival)
      return [{ ...value.place, message: `\`${key}\` and \`${rival}\` cannot stand together. Remove one` }];
  }
  return [];
}
