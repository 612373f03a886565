// A plugin's case-file format, made to give a tree.
import type { Place, Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { mapTree, type Tree } from '../schema/tree.ts';
import { callPlugin, type PluginSource, showValue } from './call.ts';
import type { CaseFormat } from './types.ts';

interface Source {
  readonly path: string;
  /** The path as people see it. */
  readonly file: string;
  readonly problems: Problem[];
}

export interface TreeFormat extends CaseFormat<Source> {
  parse(text: string, source: Source): Tree | Promise<Tree>;
}

class OnLine {
  readonly line: number;
  readonly value: unknown;

  constructor(line: number, value: unknown) {
    if (!Number.isInteger(line) || line < 1) throw new Error(`at() needs a line from 1, but got ${showValue(line)}`);
    this.line = line;
    this.value = value;
  }
}

function isPlain(value: unknown): value is object {
  return typeof value === 'object' && value !== null && [null, Object.prototype].includes(Object.getPrototypeOf(value));
}

function toTree(value: unknown, place: Place, depth = 0): Tree {
  if (depth > LIMITS.caseFileNesting)
    throw new Error(`its result is nested more than ${LIMITS.caseFileNesting} deep, or holds itself`);
  if (value instanceof OnLine) return toTree(value.value, { ...place, line: value.line }, depth);
  const inner = (item: unknown) => toTree(item, place, depth + 1);
  if (Array.isArray(value)) return { kind: 'list', items: Array.from(value, inner), place };
  if (isPlain(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return mapTree(
      entries.map(([key, item]) => [key, inner(item)]),
      place,
    );
  }
  if (value === null || ['string', 'number', 'bigint', 'boolean'].includes(typeof value))
    return { kind: 'scalar', text: String(value), isNull: value === null, isQuoted: typeof value === 'string', place };
  throw new Error(`its result holds ${showValue(value)}, which is not plain data`);
}

export function guardFormat(source: PluginSource, name: string, format: CaseFormat): TreeFormat {
  const at = (line: number, value: unknown) => new OnLine(line, value);
  return {
    extensions: format.extensions,
    parse: (text, { path, file }) =>
      callPlugin(source, `in its format \`${name}\``, async () =>
        toTree(await format.parse(text.replace(/\r\n?/g, '\n'), { path, at }), { file, line: 1 }),
      ),
  };
}
