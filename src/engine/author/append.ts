// Adds a case to the text of a case file, and changes no other character of it.
import { isSeq, parseDocument, stringify, type YAMLSeq } from 'yaml';
import { InputError } from '../../errors.ts';
import { isJsonFile } from '../../suite/parse.ts';
import { blankComments } from '../../suite/parse-yaml.ts';
import { indent } from '../../text/format.ts';

function splice(text: string, from: number, to: number, insert: string): string {
  return text.slice(0, from) + insert + text.slice(to);
}

/** As an item of a YAML list. */
export function describeCase(entry: object, margin: number): string {
  // A block of text that is blank or ends in blank lines would take in the gap before the next case.
  const isFragile = /(\\n(\s|\\t)*\\n(\s|\\t)*|"(\s|\\[nt])+|\\n(\s|\\t)+)"/.test(JSON.stringify(entry));
  const yaml = stringify([entry], {
    lineWidth: 0,
    blockQuote: isFragile ? false : 'literal',
    doubleQuotedAsJSON: true,
  });
  return indent(yaml, ' '.repeat(margin));
}

function intoBlock(text: string, list: YAMLSeq.Parsed, entry: object): string {
  const [start, end] = list.range;
  const margin = start - text.lastIndexOf('\n', start) - 1;
  const lineEnd = text.indexOf('\n', end - 1);
  const at = lineEnd < 0 ? text.length : lineEnd + 1;
  // A blank line would become part of a block of text that keeps its final line breaks.
  const gap = /[|>]\d?\+/.test(text.slice(list.items.at(-1)?.range[0], end)) ? '' : '\n';
  return splice(text, at, at, `${lineEnd < 0 ? '\n' : ''}${gap}${describeCase(entry, margin)}`);
}

/** `test_cases: []` becomes a block list, under the rest of its line. */
function intoEmpty(text: string, { range: [start, end] }: YAMLSeq.Parsed, entry: object): string {
  const [rest = ''] = /^.*(\r?\n)?/.exec(text.slice(end)) ?? [];
  return splice(
    text,
    text.slice(0, start).trimEnd().length,
    end + rest.length,
    `${rest.trimEnd()}\n${describeCase(entry, 2)}`,
  );
}

function intoBrackets(text: string, list: YAMLSeq.Parsed, entry: object): string {
  const last = list.items.at(-1);
  const at = last ? last.range[1] : list.range[0] + 1;
  return splice(text, at, at, `${last ? ',' : ''}\n${indent(JSON.stringify(entry, null, 2), '    ')}`);
}

/** `source` is empty for a file that does not exist yet. */
export function appendCase(source: string, file: string, entry: object): string {
  const isJson = isJsonFile(file);
  const text = source.trim() === '' ? (isJson ? '{\n  "test_cases": []\n}\n' : 'test_cases: []\n') : source;
  const list = parseDocument(isJson ? blankComments(text) : text, { schema: 'failsafe', uniqueKeys: false }).get(
    'test_cases',
    true,
  );
  if (!isSeq(list) || !list.range)
    throw new InputError([{ file, message: 'there is no `test_cases` list to add to. Write "test_cases: []"' }]);
  // It has just been parsed, so it and its items have ranges.
  const parsed = list as YAMLSeq.Parsed;
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  const [start] = parsed.range;
  const isBareKey = !isJson && parsed.items.length === 0 && /(^|\n)test_cases: +$/.test(text.slice(0, start));
  const extended = isBareKey
    ? intoEmpty(text, parsed, entry)
    : (parsed.flow ? intoBrackets : intoBlock)(text, parsed, entry);
  return eol === '\n' ? extended : extended.replace(/\r?\n/g, eol);
}
