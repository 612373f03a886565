// An XDMF file with its XIncludes and references followed.
import { dirname, isAbsolute, join, normalize } from 'node:path';
import { statOf } from '../../io/stat.ts';
import { LIMITS } from '../../limits.ts';
import { formatCount } from '../../text/format.ts';
import { companionAt } from '../companions.ts';
import type { Side } from '../types.ts';
import { type Element, fail, readDocument, textOf } from './element.ts';
import { select } from './xpath.ts';

const INCLUDE = /^\{http:\/\/www\.w3\.org\/200[13]\/XInclude\}include$/;

/** Includes and references may multiply a file, or lead in circles. Spending gives how many elements are left. */
function budget(): (element: Element, depth: number, count?: number) => number {
  let left: number = LIMITS.xdmfElements;
  return (element, depth, count = 1) => {
    if (depth > LIMITS.treeDepth) fail(element, 'includes or references lead in a circle here');
    left -= count;
    if (left < 0) fail(element, `the file expands to more than ${formatCount(LIMITS.xdmfElements)} elements`);
    return left;
  };
}

/** A long series asks the same for each step. */
function finder(document: Element): (path: string, asker: Element) => readonly Element[] {
  const known = new Map<string, Element[] | undefined>();
  return (path, asker) => {
    const found = known.get(path) ?? select(path, document);
    known.set(path, found);
    if (!found) fail(asker, `the path ${path} cannot be followed. Name each step by its tag, position or attribute`);
    return found.length > 0 ? found : fail(asker, `the path ${path} leads to nothing`);
  };
}

function xpathOf(pointer = 'xpointer(/*)'): string {
  const [, steps] = /^\s*element\(((?:\/\d+)+)\)\s*$/.exec(pointer) ?? [];
  return steps?.replace(/\d+/g, '*[$&]') ?? pointer.replace(/^\s*xpointer\((.*)\)\s*$/s, '$1');
}

async function withIncludes(index: Side, included: Set<string>): Promise<Element> {
  const spend = budget();
  const top = await readDocument(index);
  // By their paths from the index's folder. The index itself has none.
  const finders = new Map([['', finder(top)]]);
  const known = new Map<Element, { expanded: Element; size: number }>();
  const expand = async (element: Element, file: string, depth: number): Promise<Element> => {
    const earlier = known.get(element);
    const left = spend(element, depth, earlier?.size);
    if (earlier) return earlier.expanded;
    const children: Element[] = [];
    let { text } = element;
    const add = async (child: Element, from: string, level: number): Promise<void> => {
      if (!INCLUDE.test(child.tag)) return void children.push(await expand(child, from, level));
      spend(child, level);
      const href = child.attributes.get('href');
      const target = href ? (isAbsolute(href) ? normalize(href) : join(dirname(from), href)) : from;
      const side = companionAt(index, target);
      if (href && !statOf(side.path)?.isFile()) fail(child, `the included file ${side.name} does not exist`);
      if (href) included.add(target);
      if (href && child.attributes.get('parse') === 'text') {
        text += [...(await textOf(side)).strings()].join('');
        return text.length > LIMITS.xdmfBytes ? fail(child, 'the included text is too long') : undefined;
      }
      const find = finders.get(target) ?? finder(await readDocument(side));
      finders.set(target, find);
      for (const found of find(xpathOf(child.attributes.get('xpointer')), child)) await add(found, target, level + 1);
    };
    for (const child of element.children) await add(child, file, depth + 1);
    const expanded = { ...element, text: text.trim(), children };
    known.set(element, { expanded, size: left - spend(element, depth, 0) + 1 });
    return expanded;
  };
  return expand(top, '', 0);
}

function withReferences(document: Element): Element {
  const [spend, find] = [budget(), finder(document)];
  const follow = (element: Element, depth: number): Element => {
    spend(element, depth);
    const children = element.children.map((child) => follow(child, depth + 1));
    const reference = element.attributes.get('Reference');
    if (reference === undefined) return { ...element, children };
    const path = reference.toUpperCase() === 'XML' ? element.text : reference;
    const [first = element] = find(path, element);
    if (first.tag !== element.tag) fail(element, `the path ${path} leads to a ${first.tag}, not a ${element.tag}`);
    const target = follow(first, depth + 1);
    if (element.tag === 'DataItem') return target;
    const attributes = new Map([...target.attributes, ...element.attributes]);
    attributes.delete('Reference');
    return { ...target, attributes, children: [...target.children, ...children] };
  };
  return follow(document, 0);
}

export interface Xdmf {
  readonly side: Side;
  readonly root: Element;
  /** Paths from the file's folder. */
  readonly included: readonly string[];
}

export async function readXdmf(side: Side): Promise<Xdmf> {
  const included = new Set<string>();
  const [root] = withReferences(await withIncludes(side, included)).children;
  if (root?.tag !== 'Xdmf') throw new Error(`${side.name} is not XDMF: its top element is not <Xdmf>`);
  return { side, root, included: [...included] };
}
