// The elements of an XML file. The text between tags, which is nearly all of a VTK file, stays on disk.
import { statSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { readAt } from '../../io/block-file.ts';
import { KIB, LIMITS } from '../../limits.ts';
import { formatCount } from '../../text/format.ts';
import { CUT_SHORT, lineAt, type Stretch, textOf } from './bytes.ts';
import { Damage } from './column.ts';
import { Scanner } from './scanner.ts';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  readonly offset: number;
  readonly texts: Stretch[];
}

export interface Markup {
  readonly root: Element;
  /** What follows the underscore in `AppendedData`, where it need not be XML. */
  readonly appended?: { readonly encoding: string | undefined; readonly stretch: Stretch };
}

const TAG = /^<(?:!--.*?-->|\?.*?\?>|(?!!--|\?)(?:"[^"]*"|'[^']*'|[^"'>])*>)/s;

export const childrenOf = (element: Element | undefined, name: string) =>
  element?.children.filter((child) => child.name === name) ?? [];

function nextTag(scanner: Scanner): Buffer {
  if (scanner.peek(3).toString() === '<![')
    throw new Damage(`has a CDATA section on line ${lineAt(scanner.path, scanner.position)}. Try \`type: xml\``);
  for (let size = KIB; size <= 256 * KIB; size *= 4) {
    const bytes = scanner.peek(size);
    const length = TAG.exec(bytes.toString('latin1'))?.[0].length;
    if (length) return scanner.take(length);
    if (bytes.length < size) throw new Damage(CUT_SHORT);
  }
  throw new Damage(`has a tag on line ${lineAt(scanner.path, scanner.position)} that does not end`);
}

function appendedStretch(scanner: Scanner): Stretch {
  const tailStart = Math.max(scanner.position, statSync(scanner.path).size - 4 * KIB);
  const end = readAt(scanner.path, tailStart, 4 * KIB)
    .toString('latin1')
    .search(/<\/AppendedData\s*>\s*<\/VTKFile\s*>\s*(?:<!--.*-->\s*)?$/s);
  if (end < 0) throw new Damage(CUT_SHORT);
  scanner.skipSpace();
  if (scanner.position < tailStart + end && scanner.take(1).toString() !== '_')
    throw new Damage('lacks the "_" with which appended data starts');
  return [scanner.position, tailStart + end];
}

export function readMarkup(path: string, progress: () => void): Markup {
  const scanner = new Scanner(path, progress);
  if (scanner.peek(4).includes(0)) throw new Damage('is no VTK file, or has been saved as UTF-16. Save it as UTF-8');
  const document: Element = { name: '', attributes: {}, children: [], offset: 0, texts: [] };
  const open = [document];
  let [offset, count] = [0, 0];
  const parser = new SaxesParser({ position: false, xmlns: false });
  parser.on('error', ({ message }) => {
    throw new Damage(`is not valid XML on line ${lineAt(path, offset)}: ${message}`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++count > LIMITS.vtkElements || open.length > LIMITS.treeDepth)
      throw new Damage(`has over ${formatCount(LIMITS.vtkElements)} elements, or nests them too deeply`);
    const element = { name, attributes, children: [], offset, texts: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  let appended: Markup['appended'];
  for (let start = 0; !appended && scanner.skipTo('<'); start = scanner.position) {
    offset = scanner.position;
    if (offset > start) open.at(-1)?.texts.push([start, offset]);
    parser.write(textOf(nextTag(scanner)));
    const inner = open.at(-1);
    if (inner?.name === 'AppendedData')
      appended = { encoding: inner.attributes.encoding, stretch: appendedStretch(scanner) };
  }
  const [root] = document.children;
  if (root?.name !== 'VTKFile') throw new Damage('is no VTK file: it has neither a VTKFile element nor a "# vtk" line');
  if (!appended && open.length > 1) throw new Damage(CUT_SHORT);
  return { root, appended };
}
