// Where a case file speaks of JSON, `7` and "7" differ. So such a scalar reaches its schema with its kind in front.
import type { ScalarTree } from './tree.ts';

const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

/** A variable that stands alone needs its quotes in YAML, so they say nothing: it may be `either`. */
export function tagScalar({ text, isNull, isQuoted }: ScalarTree, expanded: string): string {
  if (isNull) return 'literal:null';
  if (!LITERAL.test(expanded)) return `string:${expanded}`;
  return `${/^\{[^{}]+\}$/.test(text) ? 'either' : isQuoted ? 'string' : 'literal'}:${expanded}`;
}

export function readTagged(tagged: string): { text: string; fitsString: boolean; fitsLiteral: boolean } {
  const [tag] = tagged.split(':', 1);
  return { text: tagged.slice(tagged.indexOf(':') + 1), fitsString: tag !== 'literal', fitsLiteral: tag !== 'string' };
}
