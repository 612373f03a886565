// Walks two HDF5 files side by side.
import { availableParallelism } from 'node:os';
import type { Recorder } from '../recorder.ts';
import type { CompareOptions, Comparer } from '../types.ts';
import { DataComparer } from './data.ts';
import { describeType } from './datatype.ts';
import { childPath, Files, type H5Object, type Link } from './file.ts';
import { withLibrary } from './library.ts';
import { ancestorsOf, ignoredBy, selectedPaths, splitPath } from './select.ts';
import { namedType } from './source.ts';

interface Entry {
  readonly link?: Link;
  readonly object?: H5Object;
}

function entryIn(group: H5Object | undefined, name: string): Entry {
  const link = group?.link(name);
  return { link, object: link && group?.follow(name, link) };
}

/** A link into another file stands for what it leads to, as that file is often named after the run. */
function describe({ link, object }: Entry): string | null {
  if (link?.kind === 'soft') return `a ${object ? '' : 'dangling '}link to ${link.target}`;
  if (object) return `a ${object.kind}`;
  if (link?.kind === 'hard') return 'an unreadable user-defined link';
  return link?.kind === 'external' ? `a dangling link to ${link.target} in ${link.file}` : null;
}

function compareTrees(baseline: H5Object, actual: H5Object, options: CompareOptions, recorder: Recorder): void {
  const data = new DataComparer(options, recorder);
  const isIgnored = ignoredBy(options.ignore);
  const selected = selectedPaths([baseline, actual], options);
  const expands = !selected || options.expand_path !== false;
  const visited = new Set<string>();
  const groups: [string, H5Object, H5Object][] = [];
  let compared = 0;

  const compareObjects = (path: string, b: H5Object, a: H5Object): void => {
    // Links give an object several names, and may lead in circles.
    const key = `${b.identity} ${a.identity}`;
    if (visited.has(key) || !data.same(path, `a ${b.kind}`, `a ${a.kind}`, 'kind')) return;
    visited.add(key);
    if (b.kind === 'group') groups.push([path, b, a]);
    else if (b.kind === 'dataset') data.datasets(path, b, a);
    else data.same(path, describeType(namedType(b)), describeType(namedType(a)), 'type');
    if (!options.structure_only) data.attributes(path, b, a, (name) => isIgnored(path, name));
  };

  const compareEntries = (path: string, b: Entry, a: Entry): void => {
    compared++;
    recorder.progress();
    if (!data.same(path, describe(b), describe(a), 'kind')) return;
    if (!b.object || !a.object) {
      recorder.warn(`${path} is ${describe(b)} in both files`);
      return;
    }
    const getsOwnTurn =
      !selected && b.link?.kind === 'soft' && b.object.file === baseline.file && a.object.file === actual.file;
    if (!getsOwnTurn) compareObjects(path, b.object, a.object);
  };

  const chosen = new Set(selected ?? ['/']);
  for (const path of chosen) {
    const ancestors = ancestorsOf(path);
    const isCovered = expands && ancestors.some((ancestor) => chosen.has(ancestor));
    if (isCovered || (path !== '/' && [...ancestors.slice(1), path].some((part) => isIgnored(part)))) continue;
    const [parent, name] = splitPath(path);
    if (path === '/') compareObjects(path, baseline, actual);
    else compareEntries(path, entryIn(baseline.find(parent), name), entryIn(actual.find(parent), name));
  }
  for (const [parent, b, a] of groups) {
    for (const name of new Set([...b.names, ...a.names])) {
      const path = childPath(parent, name);
      if (isIgnored(path)) continue;
      if (expands) compareEntries(path, entryIn(b, name), entryIn(a, name));
      else if (!chosen.has(path))
        data.same(path, b.names.has(name) ? 'a member' : null, a.names.has(name) ? 'a member' : null, 'kind');
    }
  }
  if ((compared === 0 && expands && baseline.names.size + actual.names.size > 0) || visited.size + compared === 0)
    throw new Error(`\`ignore\` leaves nothing of ${baseline.file.side.name} to compare`);
  data.finish();
}

export const compareHdf5: Comparer = (pair, options, recorder) =>
  withLibrary((library) => {
    const files = new Files(library, recorder.progress, options.num_threads ?? availableParallelism());
    let failed = true;
    try {
      compareTrees(files.open(pair.baseline).root, files.open(pair.actual).root, options, recorder);
      failed = false;
    } finally {
      files.close(failed);
    }
  });
