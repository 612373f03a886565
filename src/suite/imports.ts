// Reads a case file and all that it imports into one list of entries.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { gather, InputError, keepProblems, type Place, type Problem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { LIMITS } from '../limits.ts';
import type { TreeFormat } from '../plugins/formats.ts';
import { Plugins } from '../plugins/registry.ts';
import { pluginsSchema } from '../plugins/schema.ts';
import { type MapTree, mapAt, mapTree, mergeMaps, pick, type Tree } from '../schema/tree.ts';
import { formatCount } from '../text/format.ts';
import { flattenCase, layer } from './layers.ts';
import { CASE_FORMATS, YAML } from './parse.ts';
import { readTree } from './read.ts';
import { caseSchema, fileSchema, importSchema } from './schema.ts';
import { resolveTree, unknownKeys } from './validate.ts';

/** What a case gets from the files that lead to it. */
interface Inherited {
  /** `defaults`, with the files' `variables` under them. */
  readonly defaults: MapTree;
  readonly tags: readonly string[];
}

/** A case as written, before inheritance. */
export interface Entry extends Inherited {
  readonly tree: MapTree;
  /** The absolute path of its file. */
  readonly path: string;
}

/** A top-level case file with its imports. */
export interface Family {
  readonly path: string;
  readonly entries: Entry[];
  /** Each file's whole tree, an importer before its imports. */
  readonly files: MapTree[];
  /** Real paths. */
  readonly imported: Set<string>;
  readonly plugins: Plugins;
  readonly problems: Problem[];
  readonly warnings: Problem[];
}

function asCaseFile(tree: Tree): MapTree {
  const isLikeOne = (key: string) => /^(tests?|cases|test.?cases?|setup|defaults)$/i.test(key);
  if (tree.kind === 'map' && [...tree.entries.keys()].some(isLikeOne)) return tree;
  const message =
    'a case file must be a map with a `test_cases` list. Start it with "test_cases:", or, if this is other data, leave it out with a narrower glob or a "!pattern"';
  throw new InputError([{ ...tree.place, message }]);
}

interface Import {
  readonly place: Place;
  readonly path: string;
  readonly real: string;
  readonly tags: readonly string[];
}

interface Reading {
  readonly workspace: string;
  /** For the time limits of plugins, which start as they load. */
  readonly timeoutScale?: number;
}

class FamilyReader {
  readonly family: Family;
  readonly #trees = new Map<string, MapTree>();
  /** Files that each import the next one twice lead to the same entry very often. */
  readonly #imports = new Map<MapTree, Import | undefined>();
  /** Checked once the plugins of all files are known. */
  readonly defaults: MapTree[] = [];
  readonly #workspace: string;
  readonly #rootFormat: TreeFormat | undefined;
  #items = 0;

  constructor(path: string, { workspace, timeoutScale }: Reading, rootFormat?: TreeFormat) {
    this.#workspace = workspace;
    this.#rootFormat = rootFormat;
    this.family = {
      path,
      entries: [],
      files: [],
      imported: new Set(),
      plugins: new Plugins(CASE_FORMATS, timeoutScale),
      problems: [],
      warnings: [],
    };
  }

  /** `chain` holds the real paths of this file and of those that import it. */
  async visit(path: string, chain: readonly string[], outer?: Inherited): Promise<void> {
    const { problems, entries } = this.family;
    const file = await this.#read(path);
    if (!file) return;
    const own = layer(pick(file, ['variables']), flattenCase(mapAt(file, 'defaults'), problems));
    this.defaults.push(own);
    const inherited = { defaults: layer(outer?.defaults ?? mapTree([], file.place), own), tags: outer?.tags ?? [] };
    const list = file.entries.get('test_cases');
    for (const item of list?.kind === 'list' ? list.items : []) {
      if (++this.#items > LIMITS.cases) throw tooManyCases(item.place);
      if (item.kind !== 'map')
        problems.push({ ...item.place, message: 'a case must be a map, with `name` and `command`' });
      else if (item.entries.has('import')) await this.#import(item, path, chain, inherited);
      else entries.push({ ...inherited, path, tree: flattenCase(item, problems) });
    }
  }

  async #read(path: string): Promise<MapTree | undefined> {
    const { problems, files, plugins } = this.family;
    if (this.#trees.has(path)) return this.#trees.get(path);
    try {
      const format = plugins.formats.forFile(path) ?? (files.length === 0 ? this.#rootFormat : undefined);
      // The plugin that failed to load may be the one that reads this file.
      if (!format && plugins.isIncomplete) return undefined;
      const file = asCaseFile(await readTree(path, format ?? YAML, this.family));
      // The cases are checked one by one later, which need not be paid for twice.
      const list = file.entries.get('test_cases');
      const outline =
        list?.kind === 'list' ? mergeMaps(file, mapTree([['test_cases', { ...list, items: [] }]], file.place)) : file;
      gather(problems, () => resolveTree(fileSchema, outline));
      this.#trees.set(path, file);
      files.push(file);
      const named = mapAt(file, 'setup').entries.get('plugins');
      if (named) await plugins.add(() => resolveTree(pluginsSchema, named), dirname(path), this.#workspace, problems);
      return file;
    } catch (error) {
      return keepProblems(problems, error);
    }
  }

  #locate(item: MapTree, from: string): Import | undefined {
    const { problems } = this.family;
    const entry = gather(problems, () => resolveTree(importSchema, item));
    if (!entry) return undefined;
    const place = entry.at('import');
    const path = resolve(dirname(from), entry.value.import);
    if (existsSync(path)) return { place, path, real: realpathSync(path), tags: entry.value.tags ?? [] };
    const message = `cannot import ${displayPath(path)}: no such file. The path is relative to the importing file`;
    problems.push({ ...place, message });
    return undefined;
  }

  async #import(item: MapTree, from: string, chain: readonly string[], inherited: Inherited): Promise<void> {
    const { problems, imported } = this.family;
    if (!this.#imports.has(item)) this.#imports.set(item, this.#locate(item, from));
    const found = this.#imports.get(item);
    if (!found) return;
    const { place, path, real, tags } = found;
    const refuse = (message: string): void => void problems.push({ ...place, message });
    if (chain.includes(real)) {
      return refuse(
        `circular import: ${[...chain, real].map((link) => displayPath(link)).join(' -> ')}. Remove one of them`,
      );
    }
    if (chain.length > LIMITS.importDepth)
      return refuse(`imports are nested more than ${LIMITS.importDepth} deep. Import the files side by side`);
    imported.add(real);
    await this.visit(path, [...chain, real], { ...inherited, tags: [...inherited.tags, ...tags] });
  }
}

export function tooManyCases(place: Place): InputError {
  return new InputError([
    { ...place, message: `the suite has more than ${formatCount(LIMITS.cases)} cases. Split it into several runs` },
  ]);
}

/** `format` reads the top-level file, which cannot name the plugin that it needs itself. */
export async function readFamily(path: string, reading: Reading, format?: TreeFormat): Promise<Family> {
  const reader = new FamilyReader(path, reading, format);
  await reader.visit(path, [realpathSync(path)]);
  const { plugins, problems } = reader.family;
  if (!plugins.isIncomplete)
    problems.push(...reader.defaults.flatMap((own) => unknownKeys(plugins.extend(caseSchema), own)));
  return reader.family;
}
