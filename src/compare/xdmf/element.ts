// One XML file, read whole.
import { InputError, type Place } from '../../errors.ts';
import { sizeOf } from '../../io/stat.ts';
import { openText, type TextSource } from '../../io/text-source.ts';
import { LIMITS } from '../../limits.ts';
import { formatBytes } from '../../text/format.ts';
import type { Side } from '../types.ts';
import type { XmlNode } from '../xml/node.ts';
import { XmlReader } from '../xml/read.ts';

export interface Element extends Place {
  /** With its namespace, as in `{URI}include`. */
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly text: string;
  readonly children: readonly Element[];
}

export function fail({ file, line }: Place, message: string): never {
  throw new InputError([{ file, line, message }]);
}

/** The first of these attributes that the element has, in lower case: XDMF's keywords have no case. */
export function keyword({ attributes }: Element, ...names: string[]): string | undefined {
  return names.flatMap((name) => attributes.get(name)?.trim().toLowerCase() ?? [])[0];
}

export async function textOf(side: Side): Promise<TextSource> {
  if (sizeOf(side.path) > LIMITS.xdmfBytes)
    throw new Error(`${side.name} is larger than ${formatBytes(LIMITS.xdmfBytes)}. Write its arrays as HDF5 or binary`);
  return openText(side, {});
}

/** Gives the document, whose child is the top element. */
export async function readDocument(side: Side): Promise<Element> {
  const reader = new XmlReader({ name: side.name, text: await textOf(side), firstLine: 1 });
  const build = (node: XmlNode): Element => {
    const [texts, children]: [string[], Element[]] = [[], []];
    reader.takeChildren(node, (child) => {
      if (child.value === undefined) children.push(build(child));
      else texts.push(child.value.toString());
    });
    const attributes = new Map(node.attributes.map(({ identity, value = '' }) => [identity, `${value}`]));
    return { tag: node.identity, attributes, text: texts.join('\n'), children, file: side.name, line: node.line };
  };
  try {
    return build(reader.document);
  } finally {
    reader.close();
  }
}
