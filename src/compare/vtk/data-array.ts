// One DataArray element of the XML kinds, in any encoding.
import type { Side } from '../types.ts';
import { asciiNumbers, parseCount } from './ascii.ts';
import { COMPRESSORS, type Layout, unpacked } from './blocks.ts';
import { binaryNumbers, bits, endedTexts, fileBytes, fileText, fromBase64, lineAt } from './bytes.ts';
import { bytesOf, type Column, counted, Damage, isNumberType, named, type Values, withSubject } from './column.ts';
import type { Element, Markup } from './markup.ts';

function layoutOf({
  attributes: { header_type = 'UInt32', byte_order = 'LittleEndian', compressor },
}: Element): Layout {
  const unknown = (what: string) => new Damage(`has the ${what}, which is not known`);
  const headerType = header_type.toLowerCase().replace(/^int/, 'uint');
  if (headerType !== 'uint32' && headerType !== 'uint64') throw unknown(`header_type "${header_type}"`);
  if (byte_order !== 'LittleEndian' && byte_order !== 'BigEndian') throw unknown(`byte_order "${byte_order}"`);
  if (compressor && !COMPRESSORS.has(compressor)) throw unknown(`compressor "${compressor}"`);
  return { headerType, isBigEndian: byte_order === 'BigEndian', unpack: COMPRESSORS.get(compressor ?? '') };
}

function* asBytes(source: Iterable<Buffer>): Generator<Buffer> {
  for (const run of asciiNumbers(source, 'int8')) yield bytesOf(run);
}

/** Without `rows`, the array is as long as it says, or else as it turns out to be. */
export type ArrayReader = (element: Element, rows?: number) => Column;

export function arrayReader({ path, name }: Side, { root, appended }: Markup): ArrayReader {
  const layout = layoutOf(root);

  function binary({ attributes: { format, offset }, texts }: Element): Iterable<Buffer> {
    if (format === 'binary') return unpacked(fromBase64(fileText(path, texts)), layout);
    if (format !== 'appended') throw new Damage(`has the format "${format}", not ascii, binary or appended`);
    if (!appended) throw new Damage('is said to be appended, but the file has no AppendedData');
    const [start, end] = appended.stretch;
    const rest = [[start + parseCount(offset, 'its offset'), end] as const];
    return unpacked(appended.encoding === 'raw' ? fileBytes(path, rest) : fromBase64(fileText(path, rest)), layout);
  }

  function read(element: Element, dueRows?: number): Column {
    const { attributes } = element;
    const stated = attributes.type?.toLowerCase() ?? '';
    const type = stated === 'string' ? 'text' : stated === 'bit' ? 'uint8' : isNumberType(stated) ? stated : undefined;
    if (!type) throw new Damage(`has the type "${attributes.type ?? ''}", which is not known`);
    const components = parseCount(attributes.NumberOfComponents || '1', 'NumberOfComponents') || 1;
    const { NumberOfTuples: tuples, format = 'ascii' } = attributes;
    let rows = dueRows ?? (tuples === undefined ? undefined : parseCount(tuples, 'NumberOfTuples'));
    const values = (): Iterable<Values> => {
      const text = fileText(path, element.texts);
      if (type === 'text') return endedTexts(format === 'ascii' ? asBytes(text) : binary(element));
      if (format === 'ascii') return asciiNumbers(text, type);
      if (stated === 'bit') return bits(binary(element), (rows ?? Infinity) * components);
      return binaryNumbers(binary(element), type, layout.isBigEndian);
    };
    if (rows === undefined) {
      let count = 0;
      for (const run of values()) count += run.length;
      rows = Math.ceil(count / components);
    }
    const length = rows * components;
    const componentNames: string[] = [];
    for (const [key, value = ''] of Object.entries(attributes)) {
      const index = /^ComponentName(\d{1,4})$/.exec(key)?.[1];
      if (index !== undefined) componentNames[Number(index)] = value;
    }
    return { type, rows, components, componentNames, runs: () => (length > 0 ? counted(values(), length) : []) };
  }

  return (element, rows) => {
    const subject = () => `${name}, line ${lineAt(path, element.offset)}: the array "${element.attributes.Name ?? ''}"`;
    try {
      return withSubject(read(element, rows), subject);
    } catch (error) {
      throw named(error, subject);
    }
  };
}
