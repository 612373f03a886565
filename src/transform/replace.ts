// Python's re.sub.
import { type CapturingPattern, compileCapturing } from '../pattern/compile.ts';
import { didYouMean } from '../text/nearest.ts';

type Part = string | { readonly group: number | string };

const ESCAPE = /\\(?:g<([^>]*)>|(0[0-7]{0,2}|[0-3][0-7]{2})|(\d\d?)|(.?))|[^\\]+/gs;
const LETTERS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
};

function reference(name: string, { groupCount, groupNames }: CapturingPattern): Part {
  const group = /^\d+$/.test(name) ? Number(name) : name;
  if (typeof group === 'number' ? group <= groupCount : groupNames.includes(group)) return { group };
  const hint = typeof group === 'string' ? didYouMean(group, groupNames) : '';
  throw new Error(`\`with\` names the group ${name}, which the pattern does not have${hint}`);
}

function parseTemplate(template: string, pattern: CapturingPattern): Part[] {
  return [...template.matchAll(ESCAPE)].map(([whole, name, octal, number, letter]) => {
    const group = name ?? number;
    if (group !== undefined) return reference(group, pattern);
    if (octal !== undefined) return String.fromCharCode(Number.parseInt(octal, 8));
    if (letter === undefined) return whole;
    const known = LETTERS[letter];
    if (known === undefined && /^[a-z]?$/i.test(letter)) {
      throw new Error(`\`with\` holds ${whole}, which means nothing. Write \\\\ for a backslash`);
    }
    return known ?? whole;
  });
}

/** Throws a plain reason if the pattern or the template is wrong. */
export function compileReplacement(source: string, template: string): (text: string) => string {
  const pattern = compileCapturing(source);
  const parts = parseTemplate(template, pattern);
  const everywhere = new RegExp(pattern.regex, `${pattern.regex.flags}g`);
  if (parts.every((part) => typeof part === 'string')) {
    const fixed = parts.join('');
    return (text) => text.replace(everywhere, () => fixed);
  }
  return (text) => {
    let [result, copied] = ['', 0];
    for (const match of text.matchAll(everywhere)) {
      result += text.slice(copied, match.index);
      for (const part of parts) result += typeof part === 'string' ? part : (pattern.group(match, part.group) ?? '');
      copied = match.index + match[0].length;
    }
    return result + text.slice(copied);
  };
}
