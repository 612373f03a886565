import { groupBy } from '../collections.ts';
import { InputError, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { omit, placeAt, textAt } from '../schema/tree.ts';
import { didYouMean } from '../text/nearest.ts';
import type { Entry } from './imports.ts';
import { layer } from './layers.ts';

type EntriesByName = ReadonlyMap<string, readonly Entry[]>;

export function entriesByName(entries: readonly Entry[]): EntriesByName {
  const named = entries.filter(({ tree }) => tree.entries.has('name'));
  return groupBy(named, ({ tree }) => textAt(tree, 'name') ?? '');
}

/** Prefers a case in the child's own file. If several remain, it takes the last and warns. */
function parentAmong(namesakes: readonly Entry[], child: Entry, warnings: Problem[]): Entry | undefined {
  const others = namesakes.length > 1 ? namesakes.filter((entry) => entry.tree !== child.tree) : namesakes;
  const own = others.filter(({ path }) => path === child.path);
  // A file that is imported twice has two of each case, with the defaults of each way in.
  const near = own.filter(({ defaults }) => defaults === child.defaults);
  const candidates = [near, own, others].find(({ length }) => length > 0) ?? [];
  const places = [...new Set(candidates.map(({ tree: { place } }) => `${place.file}:${place.line}`))];
  if (places.length > 1) {
    const message = `\`extends\` could mean the case at ${places.slice(-2).join(' or at ')}, and the last was taken. Rename one`;
    warnings.push({ ...placeAt(child.tree, ['extends']), message });
  }
  return candidates.at(-1);
}

/** The entry's ancestors, the furthest first. */
function ancestorsOf(entry: Entry, byName: EntriesByName, warnings: Problem[]): Entry[] {
  const line = [entry];
  for (let child = entry; ; ) {
    const name = textAt(child.tree, 'extends');
    if (name === undefined || (name === 'null' && !byName.has(name))) return line.slice(0, -1);
    const refusal = (message: string) => new InputError([{ ...placeAt(child.tree, ['extends']), message }]);
    const parent = parentAmong(byName.get(name) ?? [], child, warnings);
    if (!parent) throw refusal(`\`extends\` names no case "${name}"${didYouMean(name, byName.keys())}`);
    if (line.includes(parent)) throw refusal(`circular \`extends\`: "${name}" inherits from itself. Remove one link`);
    if (line.length > LIMITS.importDepth)
      throw refusal(`\`extends\` goes more than ${LIMITS.importDepth} cases deep. Shorten the chain`);
    line.unshift(parent);
    child = parent;
  }
}

/** The entry with its defaults and all that it inherits laid under its own keys. */
export function inherit(entry: Entry, byName: EntriesByName, warnings: Problem[]): Entry {
  const ancestors = ancestorsOf(entry, byName, warnings);
  const layers = [
    ...[...ancestors, entry].map(({ defaults }) => defaults),
    ...ancestors.map(({ tree }) => omit(tree, ['abstract', 'name'])),
    entry.tree,
  ];
  const inheritedTags = entry.tree.entries.has('tags') ? [] : ancestors.flatMap(({ tags }) => tags);
  return { ...entry, tree: layers.reduce(layer), tags: [...entry.tags, ...inheritedTags] };
}
