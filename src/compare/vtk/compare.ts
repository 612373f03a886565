// Compares two VTK files: brings their meshes into step, and hands the arrays to the engine.
import { ARRAY_DEFAULTS, compareArrays } from '../arrays/compare.ts';
import { coveredBy, ignoredBy, selectedPaths } from '../arrays/select.ts';
import { descendants, lineageOf, partsOf, treeOf } from '../arrays/tree.ts';
import type { ArrayTree, Item } from '../arrays/types.ts';
import { Recorder } from '../recorder.ts';
import { Tolerances } from '../tolerance.ts';
import type { CompareOptions, Pair } from '../types.ts';
import { itemsOf } from './items.ts';
import { type Both, both, type Columns, isListed, type Mesh, pathPart } from './mesh.ts';
import { type Contents, openVtk } from './open.ts';
import { byOverlap } from './overlap.ts';
import { inFileOrder, sharedColumns } from './pieces.ts';
import { inPairs } from './unordered/pairing.ts';

/** Puts the rows of two meshes with listed cells in another order than that of their files. */
type Reorder = (meshes: Both<Mesh>, columns: Both<Columns>, prefix: string) => Both<Columns>;

function treesOf(contents: Both<Contents>, files: Both<string>, reorder?: Reorder): Both<ArrayTree> {
  const items = both(contents, ({ labels }): Item[] => itemsOf('', labels));
  for (const prefix of new Set(contents.flatMap(({ meshes }) => [...meshes.keys()]))) {
    const found = both(contents, ({ meshes }) => meshes.get(prefix));
    const meshes = both(found, (mesh): Mesh => mesh ?? { kind: 'Field', pieces: [], shared: [] });
    const ordered = byOverlap(meshes, files) ?? both(meshes, (mesh, side) => inFileOrder(mesh, files[side]));
    const own = reorder && meshes.every(({ kind }) => isListed(kind)) ? reorder(meshes, ordered, prefix) : ordered;
    const shared = sharedColumns(meshes, files);
    const columns = both(own, (some, side) => new Map([...shared[side], ...some]));
    both(found, (mesh, side) => {
      if (!mesh) return;
      items[side].push({ path: `/${prefix}`, attributes: new Map([['type', mesh.kind]]) });
      for (const item of itemsOf(prefix, columns[side], columns[1 - side])) items[side].push(item);
    });
  }
  return both(items, (own, side) => treeOf(files[side], own));
}

/** In `tables`, a plain name stands for every array or group of that name. */
function withFullPaths(options: CompareOptions, paths: readonly string[]): CompareOptions {
  const tables = options.tables?.flatMap((table) => {
    const found = paths.filter((path) => path.endsWith(`/${pathPart(table.trim())}`));
    return found.length > 0 ? found : table;
  });
  return { ...options, tables };
}

/** `P*` may be meant for `Pressure`. */
function warnOfWideGlobs(
  { ignore = [], fields = {} }: CompareOptions,
  paths: readonly string[],
  recorder: Recorder,
): void {
  const frame = paths.filter((path) => !partsOf(path).at(-2)?.endsWith('Data'));
  for (const glob of [...ignore, ...Object.keys(fields)].filter(
    (pattern) => /^[^*].*\*/.test(pattern) && !/[/@]/.test(pattern),
  )) {
    const isIgnored = ignoredBy([glob]);
    const hit = frame.find((path) => isIgnored(path));
    if (hit) recorder.warn(`"${glob}" also covers all of ${hit}. For data arrays alone, write "**/*Data/${glob}"`);
  }
}

function reorderer(trees: Both<ArrayTree>, options: CompareOptions, recorder: Recorder): Reorder {
  // A recorder of its own, since `compareArrays` warns of the names in `fields` that match nothing.
  const tolerances = new Tolerances(options, ARRAY_DEFAULTS, new Recorder());
  const selected = selectedPaths(trees, options, recorder.progress);
  const isIgnored = ignoredBy(options.ignore);
  const ruleFor = (path: string) => tolerances.ruleFor((name) => coveredBy(name)(path));
  const isCompared = (path: string) =>
    !lineageOf(path).some((part) => isIgnored(part)) &&
    (!selected || ['/', ...lineageOf(path)].some((part) => selected.includes(part)));
  const [files, held] = [both(trees, ({ name }) => name), { pairs: 0 }];
  return (meshes, columns, prefix) => {
    const ruleOf = (path: string) => (isCompared(`/${prefix}${path}`) ? ruleFor(`/${prefix}${path}`) : undefined);
    return inPairs(meshes, columns, { prefix, files, ruleOf, pointsRule: ruleFor(`/${prefix}Points`), recorder, held });
  };
}

export function compareVtk({ baseline, actual }: Pair, given: CompareOptions, recorder: Recorder): void {
  const files: Both<string> = [baseline.name, actual.name];
  const contents = both([baseline, actual], (side) => openVtk(side, recorder.progress));
  const ordered = treesOf(contents, files);
  const paths = [...new Set(ordered.flatMap(({ root }) => descendants(root, recorder.progress)))];
  const options = withFullPaths(given, paths);
  warnOfWideGlobs(options, paths, recorder);
  const trees = options.unordered_mesh ? treesOf(contents, files, reorderer(ordered, options, recorder)) : ordered;
  compareArrays(...trees, options, recorder);
}
