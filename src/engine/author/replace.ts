// Replaces values in the text of a case file, and changes no other character of it.
import { isCollection, isPair, isScalar, parseDocument, type Scalar, visit } from 'yaml';
import { gather } from '../../errors.ts';
import { type ScalarTree, scalarsIn } from '../../schema/tree.ts';
import { isJsonFile } from '../../suite/parse.ts';
import { blankComments, parseYaml } from '../../suite/parse-yaml.ts';

interface Replacement {
  readonly old: ScalarTree;
  readonly text: string;
}

/** A value as it is written. Offsets count each line end as one character. */
interface Written {
  readonly start: number;
  readonly end: number;
  readonly style: Scalar['type'];
  readonly isInBrackets: boolean;
  readonly keyColumn: number;
}

interface Splice extends Pick<Written, 'start' | 'end'> {
  readonly insert: string;
}

/** What an editor would hide, or take for a line end. */
const UNSEEN = /[^\P{C}\n\t]|[\u2028\u2029]/gu;
const PLAIN = /^(?!(?:null|true|false|yes|no|on|off)$)\p{L}[\p{L}\p{N} ./()=_-]*(?<! )$/iu;

function valuesIn(text: string, isJson: boolean): Map<number, Written> {
  const values = new Map<number, Written>();
  const document = parseDocument(isJson ? blankComments(text) : text, { schema: 'failsafe', uniqueKeys: false });
  visit(document, (key, node, path) => {
    const pair = path.at(-1);
    if (key !== 'value' || !(isScalar(node) || isCollection(node)) || !node.range || !isPair(pair)) return;
    const [start, end] = node.range;
    const keyStart = (isScalar(pair.key) && pair.key.range?.[0]) || 0;
    values.set(start, {
      ...{ start, end, style: isScalar(node) ? node.type : undefined },
      isInBrackets: path.some((parent) => isCollection(parent) && parent.flow),
      keyColumn: keyStart - text.lastIndexOf('\n', keyStart) - 1,
    });
  });
  return values;
}

function doubleQuoted(text: string, onlyAscii: boolean): string {
  const escaped = (char: string) =>
    char.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return JSON.stringify(text).replace(onlyAscii ? /[^ -~]/gu : UNSEEN, escaped);
}

/** In the style that the value has, where that can hold the text. */
function onOneLine(text: string, { style }: Written): string {
  if (text.includes('\n') || text.search(UNSEEN) >= 0) return doubleQuoted(text, false);
  if (style === 'QUOTE_SINGLE') return `'${text.replaceAll("'", "''")}'`;
  return style === 'PLAIN' && PLAIN.test(text) ? text : doubleQuoted(text, false);
}

/** Editors strip white space from the ends of lines, and a block takes its margin from its first line. */
const fitsBlock = (text: string): boolean => text.search(UNSEEN) < 0 && !/^\s|[ \t](\n|$)|\n\n$|^$/.test(text);

function spliceFor(source: string, written: Written, text: string, quoted: string | undefined): Splice {
  const { start, style, isInBrackets, keyColumn } = written;
  if (isInBrackets) return { ...written, insert: quoted ?? onOneLine(text, written) };
  const wasBlock = style === 'BLOCK_LITERAL' || style === 'BLOCK_FOLDED';
  const old = source.slice(start, written.end).trimEnd();
  const lineEnd = source.indexOf('\n', start + old.length);
  const end = lineEnd < 0 ? source.length : lineEnd;
  const comment = wasBlock ? (/^[|>][-+\d]*(.*)/.exec(old)?.[1] ?? '') : source.slice(start + old.length, end);
  const margin = (wasBlock && /\n( +)\S/.exec(old)?.[1]) || ' '.repeat(keyColumn + 2);
  // A block would take in a comment or white space that is indented as far.
  const isCrowded = new RegExp(`^(\\n *(?=\\n))*\\n${margin}`).test(source.slice(end));
  const isBlock = quoted === undefined && (wasBlock || text.includes('\n')) && fitsBlock(text) && !isCrowded;
  if (!isBlock) return { start, end, insert: (quoted ?? onOneLine(text, written)) + comment };
  const lines = text.replace(/\n$/, '').split('\n');
  const body = lines.map((line) => (line === '' ? '\n' : `\n${margin}${line}`)).join('');
  return { start, end, insert: `${text.endsWith('\n') ? '|' : '|-'}${comment}${body}` };
}

/** New lines end as the line that they start on does. */
function spliced(source: string, splices: readonly Splice[]): string {
  const ends = [...source.matchAll(/\r\n?|\n/g)];
  const doubles = ends.filter(([end]) => end.length === 2).map(({ index }, before) => index - before);
  const inSource = (offset: number) => offset + doubles.findLastIndex((at) => at < offset) + 1;
  return splices
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, { start, end, insert }) => {
      const from = inSource(start);
      const [eol = '\n'] = ends.find(({ index }) => index >= from) ?? ends.at(-1) ?? [];
      return text.slice(0, from) + insert.replaceAll('\n', eol) + text.slice(inSource(end));
    }, source);
}

/** Throws unless the file then reads back with just these values changed. `onlyAscii` is for a narrow encoding. */
export function replaceValues(source: string, file: string, all: readonly Replacement[], onlyAscii: boolean): string {
  const isJson = isJsonFile(file);
  const text = source.replace(/\r\n?/g, '\n');
  const read = (each: string) => gather([], () => scalarsIn(parseYaml(each, file, isJson, []))) ?? [];
  const [values, before] = [valuesIn(text, isJson), read(source)];
  const oldTexts = new Map(before.map(({ offset, text }) => [offset, text]));
  const newTexts = new Map(all.map(({ old, text }) => [old.offset, text]));
  const wanted = JSON.stringify(before.map(({ offset, text }) => newTexts.get(offset) ?? text));
  for (const isQuoted of [isJson || onlyAscii, true]) {
    const splices = all.map(({ old, text: value }) => {
      const written = values.get(old.offset ?? -1);
      if (!written || oldTexts.get(old.offset) !== old.text)
        throw new Error(`line ${old.place.line} has changed, or is not a plain value`);
      return spliceFor(text, written, value, isQuoted ? doubleQuoted(value, onlyAscii) : undefined);
    });
    const result = spliced(source, splices);
    if (JSON.stringify(read(result).map(({ text }) => text)) === wanted) return result;
  }
  throw new Error('the new text would not read back. Change it by hand');
}
