// The words, lines and arrays of a legacy file.
import { KIB, LIMITS } from '../../limits.ts';
import { clip } from '../../text/format.ts';
import type { Side } from '../types.ts';
import { asciiNumbers, parseCount } from './ascii.ts';
import { binaryNumbers, bits, CUT_SHORT, fileBytes, lineAt, textOf } from './bytes.ts';
import {
  type Column,
  counted,
  Damage,
  type NumberType,
  STORAGE,
  toDoubles,
  type Values,
  withSubject,
} from './column.ts';
import { Scanner } from './scanner.ts';

const TYPES: Readonly<Record<NumberType, readonly string[]>> = {
  int8: ['char', 'signed_char', 'vtktypeint8'],
  uint8: ['unsigned_char', 'vtktypeuint8', 'bit'],
  int16: ['short', 'vtktypeint16'],
  uint16: ['unsigned_short', 'vtktypeuint16'],
  int32: ['int', 'vtktypeint32'],
  uint32: ['unsigned_int', 'vtktypeuint32'],
  int64: ['long', 'vtktypeint64', 'vtkidtype'],
  uint64: ['unsigned_long', 'vtktypeuint64'],
  float32: ['float', 'vtktypefloat32'],
  float64: ['double', 'vtktypefloat64'],
};

function typeOf(word: string): NumberType {
  const isIt = (type: string): type is NumberType => Reflect.get(TYPES, type).includes(word);
  const type = Object.keys(TYPES).find(isIt);
  if (!type) throw new Damage(`has an array of the type ${JSON.stringify(clip(word, 40))}, which is not known`);
  return type;
}

/** Names and texts have `%20` for a space. */
export const unescaped = (word: string) =>
  textOf(
    Buffer.from(
      word.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))),
      'latin1',
    ),
  );

export class LegacyScanner extends Scanner {
  isBinary = false;

  /** Without its end. */
  line(): string {
    const start = this.position;
    const hasEnd = this.skipTo('\n');
    const length = this.position - start;
    if (length > LIMITS.lineBytes) throw new Damage('has data where a line of text belongs');
    this.position = start;
    return this.take(length + (hasEnd ? 1 : 0))
      .toString('latin1')
      .replace(/\r?\n$/, '');
  }

  /** Empty at the end of the file. */
  word(): string {
    this.skipSpace();
    return this.take(
      this.peek(KIB)
        .toString('latin1')
        .search(/[ \t-\r]|$/),
    ).toString('latin1');
  }

  count(what: string): number {
    const word = this.word();
    if (word === '') throw new Damage(CUT_SHORT);
    return parseCount(word, what);
  }

  /** Takes the next word only if it is this one. */
  accept(keyword: string): boolean {
    const start = this.position;
    const isNext = this.word().toUpperCase() === keyword;
    if (!isNext) this.position = start;
    return isNext;
  }

  text(): string {
    if (this.isAtEnd) throw new Damage(CUT_SHORT);
    if (!this.isBinary) return unescaped(this.line());
    // The two highest bits tell how wide the length is.
    const [first = 0, ...rest] = this.take(8 >> ((this.peek(1)[0] ?? 0) >> 6));
    const length = rest.reduce((high, byte) => high * 256 + byte, first & 0x3f);
    if (length > LIMITS.lineBytes) throw new Damage('holds a text that is too long to compare');
    return textOf(this.take(length));
  }
}

/** Gives the names of the components. The rest is what VTK has worked out from the values. */
function readMetadata(scanner: LegacyScanner, components: number): string[] {
  const names: string[] = [];
  if (!scanner.accept('METADATA')) return names;
  scanner.line();
  for (let line = scanner.line(); line.trim() !== ''; line = scanner.line()) {
    if (line.trim().toUpperCase() !== 'COMPONENT_NAMES') continue;
    while (names.length < components && !scanner.isAtEnd) names.push(unescaped(scanner.line()));
  }
  return names;
}

/** Moves past the values, and gives a way to read them. */
function skipValues(scanner: LegacyScanner, word: string, length: number): Pick<Column, 'type' | 'runs'> {
  const { path, isBinary } = scanner;
  const isText = word === 'string' || word === 'utf8_string';
  if (isBinary || isText) scanner.line();
  const start = scanner.position;
  if (isText) {
    for (let left = length; left > 0; left--) scanner.text();
    function* runs() {
      const again = Object.assign(new LegacyScanner(path), { isBinary, position: start });
      for (let left = length; left > 0; left--) yield [again.text()];
    }
    return { type: 'text', runs };
  }
  const type = typeOf(word);
  // Ids have 64 bits, but are written with 32.
  const stored = word === 'vtkidtype' ? 'int32' : type;
  if (!isBinary) scanner.skipWords(length);
  else scanner.skip(word === 'bit' ? Math.ceil(length / 8) : length * STORAGE[stored].BYTES_PER_ELEMENT);
  const end = scanner.position;
  function* runs(): Generator<Values> {
    const bytes = fileBytes(path, [[start, end]]);
    if (!isBinary) yield* asciiNumbers(bytes, type);
    else if (word === 'bit') yield* bits(bytes, length);
    else
      for (const run of binaryNumbers(bytes, stored, true))
        yield stored === type ? run : BigInt64Array.from(toDoubles(run), BigInt);
  }
  return { type, runs };
}

interface LegacyArray {
  readonly name: string;
  readonly type: string;
  readonly rows: number;
  readonly components?: number;
}

export function readArray(scanner: LegacyScanner, side: Side, array: LegacyArray): Column {
  const { name, rows, components = 1 } = array;
  const start = scanner.position;
  if (array.type === '') throw new Damage(CUT_SHORT);
  const { type, runs } = skipValues(scanner, array.type.toLowerCase(), rows * components);
  const componentNames = readMetadata(scanner, components);
  return withSubject(
    { type, rows, components, componentNames, runs: () => counted(runs(), rows * components) },
    () => `${side.name}, line ${lineAt(side.path, start)}: the array "${name}"`,
  );
}
