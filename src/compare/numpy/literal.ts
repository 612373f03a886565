// The Python literal in the header of a .npy file. It is parsed, never run.
import { LIMITS } from '../../limits.ts';

/** Lists and tuples are both arrays. */
export type Literal = string | number | boolean | Literal[] | Map<Literal, Literal>;

export const damagedHeader = () => new Error('its header is damaged');

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

function unquoted(token: string): string {
  return token
    .replace(/^u/, '')
    .slice(1, -1)
    .replace(/\\(x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{8}|.)/g, (_, code: string) =>
      code.length > 1 ? String.fromCodePoint(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
    );
}

export function parseLiteral(text: string): Literal {
  // Python 2 wrote `3L` and `u'name'`.
  const tokens = text.match(/u?'(?:[^'\\]|\\.)*'?|u?"(?:[^"\\]|\\.)*"?|\d+L?|True|False|\S/gs) ?? [];
  let at = 0;
  const accept = (token: string) => tokens[at] === token && ++at > 0;
  const value = (depth: number): Literal => {
    const token = tokens[at++] ?? '';
    if (/^u?['"]/.test(token)) return unquoted(token);
    if (/^\d/.test(token)) return Number.parseInt(token, 10);
    if (token === 'True' || token === 'False') return token === 'True';
    const closer = CLOSERS[token];
    if (closer === undefined || depth > LIMITS.treeDepth) throw damagedHeader();
    const items = token === '{' ? new Map<Literal, Literal>() : ([] as Literal[]);
    while (!accept(closer)) {
      const item = value(depth + 1);
      if (Array.isArray(items)) items.push(item);
      else if (accept(':')) items.set(item, value(depth + 1));
      else throw damagedHeader();
      if (!accept(',') && tokens[at] !== closer) throw damagedHeader();
    }
    return items;
  };
  const literal = value(0);
  if (at < tokens.length) throw damagedHeader();
  return literal;
}
