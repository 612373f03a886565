// Text to a tree, by the YAML parser. To it, JSON is YAML too.
import {
  type Alias,
  type CST,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type ParsedNode,
  Parser,
  type Scalar,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import { InputError, type Place, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { isCommentKey, mapTree, type Tree } from '../schema/tree.ts';
import { clip, formatCount } from '../text/format.ts';
import { LongLists, newComposer } from './long-lists.ts';

const NULL = /^(~|null|Null|NULL|)$/;
const JSON_LITERAL = /^(true|false|null|NaN|-?Infinity|-?\d+(\.\d+)?([eE][+-]?\d+)?)$/;
const JSON_STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;

const QUOTE_IT = 'Put the whole value in quotes if it starts with one of { [ ! * & % @ ` or holds ": "';
const CURES: Partial<Record<YAMLError['code'], string>> = {
  BAD_DQ_ESCAPE: 'In double quotes, write \\\\ for a backslash',
  BAD_INDENT: 'Check the indentation, and that brackets are closed',
  TAB_AS_INDENT: 'Indent with spaces',
  BAD_SCALAR_START: QUOTE_IT,
  BLOCK_AS_IMPLICIT_KEY: `Check the indentation. ${QUOTE_IT}, or write it on the next line after "key: >-"`,
  TAG_RESOLVE_FAILED: QUOTE_IT,
  UNEXPECTED_TOKEN: QUOTE_IT,
  MISSING_CHAR: `Check for a missing comma, colon or closing quote. ${QUOTE_IT}`,
};

/** Comments become spaces, so that lines keep their numbers. */
export function blankComments(json: string): string {
  return json.replace(JSON_STRING_OR_COMMENT, (token) =>
    token.startsWith('"') ? token : token.replace(/[^\n]/g, ' '),
  );
}

interface Anchored {
  readonly tree: Tree;
  readonly values: number;
}

function tooDeep(place: Place): InputError {
  return new InputError([
    { ...place, message: `values are nested more than ${LIMITS.caseFileNesting} deep. Flatten them` },
  ]);
}

class TreeBuilder {
  readonly problems: Problem[] = [];
  readonly lines = new LineCounter();
  readonly longLists = new LongLists();
  readonly #anchors = new Map<string, Anchored>();
  readonly #file: string;
  /** Under `json` and `fields`, a key such as `_id` is no comment. */
  #isData = false;
  readonly #isJson: boolean;
  #values = 0;
  #aliasedValues = 0;

  constructor(file: string, isJson: boolean) {
    this.#file = file;
    this.#isJson = isJson;
  }

  placeOf(offset: number): Place {
    return { file: this.#file, line: Math.max(1, this.lines.linePos(offset).line) };
  }

  /** Stops at absurd nesting before it costs memory or the stack. `build` counts the levels exactly. */
  *tokensOf(text: string): Generator<CST.Token> {
    const parser = new Parser(this.lines.addNewLine);
    // A directive holds for the whole document, so no part can be read without it.
    const mayShorten = !/^%/m.test(text);
    this.lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (mayShorten && lexeme === '-') this.longLists.shorten(parser.stack);
      if (parser.stack.length > 2 * LIMITS.caseFileNesting) throw this.#overflow(text, parser.offset);
    }
    yield* parser.end();
  }

  /** To the parser, each line that is indented with tabs lies one level deeper. */
  #overflow(text: string, offset: number): InputError {
    const tab = this.#isJson ? -1 : text.slice(0, offset).search(/^\t+[^\s#]/m);
    if (tab < 0) return tooDeep(this.placeOf(offset));
    const message = `not valid YAML: this line is indented with a tab. ${CURES.TAB_AS_INDENT}`;
    return new InputError([{ ...this.placeOf(tab), message }]);
  }

  build(node: ParsedNode | null, place: Place, depth = 0): Tree {
    if (depth > LIMITS.caseFileNesting) throw tooDeep(place);
    if (isAlias(node)) return this.#follow(node, place);
    const valuesBefore = this.#values++;
    const tree = this.#convert(node, place, depth);
    if (node?.anchor) this.#anchors.set(node.anchor, { tree, values: this.#values - valuesBefore });
    return tree;
  }

  #convert(node: ParsedNode | null, place: Place, depth: number): Tree {
    if (isScalar(node)) return this.#scalar(node, place);
    if (isMap(node)) return this.#map(node, place, depth);
    if (!isSeq(node)) return { kind: 'scalar', text: '', isNull: true, place };
    const items = this.longLists
      .itemsOf(node)
      .map((item) => this.build(item, item.range ? this.placeOf(item.range[0]) : place, depth + 1));
    return { kind: 'list', items, place };
  }

  #scalar(node: Scalar, place: Place): Tree {
    const text = node.source ?? String(node.value);
    const isPlain = node.type === 'PLAIN';
    if (this.#isJson && isPlain && !JSON_LITERAL.test(text)) {
      this.problems.push({
        ...place,
        message: `${clip(text, 40)} is not JSON. Put text in double quotes, with commas between values`,
      });
    }
    return {
      kind: 'scalar',
      text,
      isNull: isPlain && !node.tag && NULL.test(text),
      isQuoted: !isPlain || /(^!|:str)$/.test(node.tag ?? ''),
      offset: node.range?.[0],
      place,
    };
  }

  #map(node: YAMLMap.Parsed, place: Place, depth: number): Tree {
    const [first] = node.items;
    // To YAML, `cwd: {output_dir}` is a map with no value. Its author means the variable.
    if (
      node.flow &&
      node.items.length === 1 &&
      first?.value === null &&
      isScalar(first.key) &&
      first.key.type === 'PLAIN'
    ) {
      return { kind: 'scalar', text: `{${first.key.source}}`, isNull: false, offset: node.range[0], place };
    }
    const own = new Map<string, Tree>();
    const merged = new Map<string, Tree>();
    for (const { key, value } of node.items) {
      const keyPlace = key?.range ? this.placeOf(key.range[0]) : place;
      const name = this.build(key, keyPlace, depth + 1);
      const wasData = this.#isData;
      this.#isData ||= name.kind === 'scalar' && (name.text === 'json' || name.text === 'fields');
      const tree = this.build(value, keyPlace, depth + 1);
      this.#isData = wasData;
      if (name.kind !== 'scalar') this.problems.push({ ...keyPlace, message: `a key must be text. ${QUOTE_IT}` });
      else if (name.text === '<<') this.#mergeInto(merged, tree);
      else this.#setOnce(own, name.text, tree);
    }
    return merged.size === 0 ? { kind: 'map', entries: own, place } : mapTree([...merged, ...own], place);
  }

  #setOnce(entries: Map<string, Tree>, key: string, value: Tree): void {
    const earlier = entries.get(key);
    if (earlier && (this.#isData || !isCommentKey(key))) {
      const message = `\`${key}\` is already set on line ${earlier.place.line}, and one of the two would be lost. Join them, or remove one`;
      this.problems.push({ ...value.place, message });
    }
    entries.set(key, value);
  }

  #mergeInto(entries: Map<string, Tree>, source: Tree): void {
    for (const map of source.kind === 'list' ? source.items : [source]) {
      if (map.kind !== 'map') this.problems.push({ ...source.place, message: '`<<` needs a map, such as *base' });
      else for (const [key, value] of map.entries) if (!entries.has(key)) entries.set(key, value);
    }
  }

  #follow(alias: Alias, place: Place): Tree {
    const anchored = this.#anchors.get(alias.source);
    if (!anchored) {
      this.problems.push({ ...place, message: `*${alias.source} names no anchor that ends above it. ${QUOTE_IT}` });
      return mapTree([], place);
    }
    this.#values += anchored.values;
    this.#aliasedValues += anchored.values;
    if (this.#aliasedValues > LIMITS.aliasedValues) {
      const message = `aliases expand to more than ${formatCount(LIMITS.aliasedValues)} values. Use \`defaults\` or \`extends\` instead`;
      throw new InputError([{ ...place, message }]);
    }
    return { ...anchored.tree, place };
  }
}

function explainSyntax({ code, message }: YAMLError, isJson: boolean): string {
  if (isJson)
    return `not valid JSON: ${message}. ${code === 'BAD_DQ_ESCAPE' ? CURES[code] : 'Check the commas, quotes and brackets'}`;
  return `not valid YAML: ${[message, CURES[code]].filter(Boolean).join('. ')}`;
}

export function parseYaml(source: string, file: string, isJson: boolean, problems: Problem[]): Tree {
  const builder = new TreeBuilder(file, isJson);
  const text = source.replace(/\r\n?/g, '\n');
  const [document, second] = newComposer().compose(
    builder.tokensOf(isJson ? blankComments(text) : text),
    true,
    text.length,
  );
  if (!document) return builder.build(null, builder.placeOf(0));
  const parts = [...builder.longLists.documents, document];
  // An unquoted `!=0` is a tag to YAML, and only a warning to the parser.
  const unknownTags = parts
    .flatMap(({ warnings }) => warnings)
    .filter(({ code, message }) => code === 'TAG_RESOLVE_FAILED' && !message.includes('tag:yaml.org'));
  const faults = [...parts.flatMap(({ errors }) => errors), ...unknownTags].map((error) => ({
    ...builder.placeOf(error.pos[0]),
    message: explainSyntax(error, isJson),
  }));
  if (second) {
    const message = 'not valid YAML: the file holds several documents. Remove the "---" line, or split the file';
    faults.push({ ...builder.placeOf(second.range[0]), message });
  }
  if (faults.length > 0) throw new InputError(faults.filter(({ line }, index) => line !== faults[index - 1]?.line));
  const tree = builder.build(document.contents, builder.placeOf(document.contents?.range[0] ?? 0));
  for (const problem of builder.problems) problems.push(problem);
  return tree;
}
