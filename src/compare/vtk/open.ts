// From a file of any VTK kind to the meshes that it holds or refers to.
import { statSync } from 'node:fs';
import { isAbsolute, posix } from 'node:path';
import { groupBy } from '../../collections.ts';
import { codeOf, messageOf } from '../../errors.ts';
import { readAt } from '../../io/block-file.ts';
import { refuseSpecialFile } from '../../io/regular.ts';
import { KIB, LIMITS } from '../../limits.ts';
import { companionAt } from '../companions.ts';
import { isLegacyVtk } from '../signatures.ts';
import type { Side } from '../types.ts';
import { parseList } from './ascii.ts';
import { type Column, constant, Damage, named } from './column.ts';
import { readLegacy } from './legacy.ts';
import { childrenOf, type Element, type Markup, readMarkup } from './markup.ts';
import { type Columns, isGhosts, KINDS, type Mesh, pathPart } from './mesh.ts';
import { readShared, readXml } from './xml.ts';

/** By their paths in the tree, where a file's only mesh is at the root. */
export interface Contents {
  readonly meshes: Map<string, Mesh>;
  /** The times and names that indexes give. */
  readonly labels: Columns;
}

interface Setting {
  readonly progress: () => void;
  /** Of the indexes that led here. */
  readonly depth: number;
}

/** Nothing for a legacy file. */
function markupOf({ path, name }: Side, { progress, depth }: Setting): Markup | undefined {
  if (depth > LIMITS.vtkIndexDepth) throw new Error(`${name} is reached through indexes that refer to each other`);
  try {
    refuseSpecialFile(statSync(path));
  } catch (error) {
    throw new Error(`${name} ${codeOf(error) === 'ENOENT' ? 'does not exist' : `cannot be read: ${messageOf(error)}`}`);
  }
  try {
    return isLegacyVtk(readAt(path, 0, KIB)) ? undefined : readMarkup(path, progress);
  } catch (error) {
    throw named(error, () => name);
  }
}

/** Indexes that were written on Windows may have backslashes. */
const sourceOf = ({ attributes }: Element) => (attributes.Source || attributes.file)?.replaceAll('\\', '/');

function datasetOf({ root }: Markup): Element {
  const type = root.attributes.type ?? '';
  const [dataset, second] = childrenOf(root, type);
  if (!dataset || second) throw new Damage(`is of the type "${type}", and must have one element of that name`);
  return dataset;
}

function meshOf(side: Side, markup: Markup | undefined, setting: Setting): Mesh {
  if (!markup) return readLegacy(side, setting.progress);
  const dataset = datasetOf(markup);
  const kind = KINDS.find((known) => dataset.name === known || dataset.name === `P${known}`);
  if (!kind) throw new Damage(`is of the type ${dataset.name}, which cannot be compared. Try \`type: xml\``);
  if (kind === dataset.name) return readXml(side, markup, kind, dataset);
  const declared = ['PointData', 'CellData'].flatMap((group) =>
    childrenOf(dataset, `P${group}`).flatMap(({ children }) =>
      children.flatMap(({ attributes: { Name } }) => (Name ? `${group}/${pathPart(Name)}` : [])),
    ),
  );
  const parts = childrenOf(dataset, 'Piece').flatMap((piece) => {
    const source = sourceOf(piece);
    if (!source) return [];
    const file = companionAt(side, source);
    const deeper = { ...setting, depth: setting.depth + 1 };
    try {
      const part = meshOf(file, markupOf(file, deeper), deeper);
      if (part.kind !== kind) throw new Damage(`holds ${part.kind}, but ${side.name} lists it as ${kind}`);
      for (const { cells, columns } of part.pieces) {
        const lacking = declared.find((path) => !columns.has(path) && !isGhosts(path));
        if (lacking && cells > 0) throw new Damage(`lacks ${lacking}, which ${side.name} lists`);
      }
      return part;
    } catch (error) {
      throw named(error, () => file.name);
    }
  });
  const shared = [...parts.flatMap((part) => part.shared), readShared(side, markup, dataset)];
  return { kind, pieces: parts.flatMap(({ pieces }) => pieces), shared };
}

const text = (value: string): Column => ({ type: 'text', rows: 1, components: 1, runs: () => [[value]] });

function collect(side: Side, prefix: string, contents: Contents, setting: Setting): void {
  const addMember = (element: Element, path: string) => {
    const { name, group } = element.attributes;
    const source = sourceOf(element);
    if (name) contents.labels.set(`${path}Name`, text(name));
    if (group) contents.labels.set(`${path}Group`, text(group));
    if (source) collect(companionAt(side, source), path, contents, { ...setting, depth: setting.depth + 1 });
    else addBlocks(element, path);
  };
  const addBlocks = ({ children }: Element, path: string) => {
    const blocks = children.filter(({ name }) => name !== 'FieldData');
    for (const [index, block] of blocks.entries()) addMember(block, `${path}Block${index}/`);
  };
  const addSteps = (members: readonly Element[]) => {
    const byTime = groupBy(members, ({ attributes }) => parseList(attributes.timestep || '0', 1, 'timestep')[0] ?? 0);
    const steps = [...byTime].sort(([a], [b]) => a - b);
    contents.labels.set(`${prefix}Times`, constant(steps.map(([time]) => time)));
    for (const [step, [, parts]] of steps.entries()) {
      parts.sort((a, b) => Number(a.attributes.part ?? 0) - Number(b.attributes.part ?? 0));
      for (const [index, part] of parts.entries()) {
        if (!sourceOf(part)) throw new Damage('has a DataSet that names no file');
        addMember(part, `${prefix}Step${step}/${parts.length > 1 ? `Part${index}/` : ''}`);
      }
    }
  };
  const markup = markupOf(side, setting);
  try {
    const dataset = markup && datasetOf(markup);
    if (dataset?.name === 'Collection') addSteps(childrenOf(dataset, 'DataSet'));
    else if (markup && dataset?.name === 'vtkMultiBlockDataSet') {
      for (const [path, column] of readShared(side, markup, dataset)) contents.labels.set(prefix + path, column);
      addBlocks(dataset, prefix);
    } else contents.meshes.set(prefix, meshOf(side, markup, setting));
  } catch (error) {
    throw named(error, () => side.name);
  }
}

export function openVtk(side: Side, progress: () => void): Contents {
  const contents: Contents = { meshes: new Map(), labels: new Map() };
  collect(side, '', contents, { progress, depth: 0 });
  return contents;
}

const sourcesIn = (element: Element): string[] => [
  ...[sourceOf(element) ?? []].flat(),
  ...element.children.flatMap(sourcesIn),
];

const INDEX = /<VTKFile[^>]*\stype\s*=\s*["'](?:P(?!olyData)|Collection|vtkMultiBlock)/;

/** A file that cannot be read refers to nothing; the comparison says what is wrong with it. */
export function vtkCompanions(path: string, folder: string): string[] {
  const found = new Set<string>();
  const visit = (file: string, written: string, depth: number) => {
    let sources: string[] = [];
    try {
      refuseSpecialFile(statSync(file));
      if (depth <= LIMITS.vtkIndexDepth && INDEX.test(readAt(file, 0, 8 * KIB).toString('latin1')))
        sources = sourcesIn(readMarkup(file, () => {}).root);
    } catch {}
    for (const source of sources) {
      const next = isAbsolute(source) ? source : posix.join(posix.dirname(written), source);
      if (!found.has(next)) {
        found.add(next);
        visit(isAbsolute(next) ? next : `${folder}/${next}`, next, depth + 1);
      }
    }
  };
  visit(path, '.', 0);
  return [...found];
}
