import { InputError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { omit, placeAt, textAt } from '../schema/tree.ts';
import { didYouMean } from '../text/nearest.ts';
import type { Entry } from './imports.ts';
import { layer } from './layers.ts';

export function entriesByName(entries: readonly Entry[]): Map<string, Entry> {
  const named = entries.filter(({ tree }) => tree.entries.has('name'));
  return new Map(named.map((entry) => [textAt(entry.tree, 'name') ?? '', entry]));
}

/** The entry's ancestors, the furthest first. */
function ancestorsOf(entry: Entry, byName: ReadonlyMap<string, Entry>): Entry[] {
  const line = [entry];
  for (let child = entry; ; ) {
    const name = textAt(child.tree, 'extends');
    if (name === undefined || (name === 'null' && !byName.has(name))) return line.slice(0, -1);
    const refusal = (message: string) => new InputError([{ ...placeAt(child.tree, ['extends']), message }]);
    const parent = byName.get(name);
    if (!parent) throw refusal(`\`extends\` names no case "${name}"${didYouMean(name, byName.keys())}`);
    if (line.includes(parent)) throw refusal(`circular \`extends\`: "${name}" inherits from itself. Remove one link`);
    if (line.length > LIMITS.importDepth)
      throw refusal(`\`extends\` goes more than ${LIMITS.importDepth} cases deep. Shorten the chain`);
    line.unshift(parent);
    child = parent;
  }
}

/** The entry with its defaults and all that it inherits laid under its own keys. */
export function inherit(entry: Entry, byName: ReadonlyMap<string, Entry>): Entry {
  const ancestors = ancestorsOf(entry, byName);
  const layers = [
    ...[...ancestors, entry].map(({ defaults }) => defaults),
    ...ancestors.map(({ tree }) => omit(tree, ['abstract', 'name'])),
    entry.tree,
  ];
  const inheritedTags = entry.tree.entries.has('tags') ? [] : ancestors.flatMap(({ tags }) => tags);
  return { ...entry, tree: layers.reduce(layer), tags: [...entry.tags, ...inheritedTags] };
}
