// `mask_paths`: the names of a run's folders in place of their paths.
import { escapeRegExp } from '../text/escape-regexp.ts';

export interface Folder {
  /** Of its variable. */
  readonly name: string;
  readonly path: string;
}

export const MASKED_NAMES = 'output_dir|setup_dir|workspace|case_dir';

const WORD = String.raw`\p{L}\p{N}\p{M}_`;
/** A path may also follow a colour code, an escaped line end, or a flag such as -I. */
const START = String.raw`(?:(?<![${WORD}.~])|(?<=\x1b\[[\d;]*[mK]|\\[nrt]|(?:^|[\s"'])-[a-zA-Z]))`;
const END = String.raw`(?![${WORD}~+@]|-(?!>)|\.+[${WORD}])`;

const isWindows = ({ path }: Folder): boolean => /^([a-z]:|\\\\)/i.test(path);

/** Of two with the same path, the first wins. A root would match every path. */
const longestFirst = (folders: readonly Folder[]): Folder[] =>
  folders.filter(({ path }) => !/^([a-z]:)?[\\/]?$/i.test(path)).sort((a, b) => b.path.length - a.path.length);

/** On Windows also with `/`, as in JSON, and as Git Bash has it. What lies below is taken too, for its separators. */
function spellingsOf(folder: Folder): string {
  if (!isWindows(folder)) return escapeRegExp(folder.path) + END;
  const parts = folder.path.split(/[\\/]/).map(escapeRegExp);
  const plain = ['\\\\', '\\\\\\\\'].map((mark) => `${parts.join(mark)}${END}(?:${mark}[${WORD}.~+@-]+)*`);
  const forward = parts.join('/');
  return [...plain, forward + END, forward.replace(/^(\w):/, '/$1') + END].join('|');
}

/** Replaces whole components only. */
export function pathMasker(folders: readonly Folder[]): (text: string) => string {
  const sorted = longestFirst(folders);
  if (sorted.length === 0) return (text) => text;
  const groups = sorted.map((folder) => `(${spellingsOf(folder)})`).join('|');
  const pattern = new RegExp(`${START}(?:${groups})`, sorted.some(isWindows) ? 'giu' : 'gu');
  const componentsOf = (path: string) => path.split(/[\\/:]+/).filter(Boolean);
  return (text) =>
    text.replace(pattern, (whole, ...found: unknown[]) => {
      const folder = sorted[found.indexOf(whole)];
      if (!folder) return whole;
      return [`{${folder.name}}`, ...componentsOf(whole).slice(componentsOf(folder.path).length)].join('/');
    });
}

/** For what a program wrote. A name that it printed itself gets a second pair of braces, so as not to pass for the path. */
export function outputMasker(folders: readonly Folder[]): (text: string) => string {
  const [mask, names] = [
    pathMasker(folders),
    new RegExp(String.raw`\{(?:${MASKED_NAMES}|env\.HOME|env\.TMPDIR)\}`, 'g'),
  ];
  return (text) => mask(text.replace(names, '{$&}'));
}

/** For a pattern, in which a variable has left its path with backslashes before the special characters. */
export function maskPattern(source: string, folders: readonly Folder[]): string {
  return longestFirst(folders).reduce((masked, { name, path }) => {
    const spelling = [...path].map((char) => (/\w/.test(char) ? char : String.raw`\\?${escapeRegExp(char)}`)).join('');
    return masked.replace(new RegExp(String.raw`${spelling}(?![${WORD}-]|\\\.[${WORD}])`, 'gu'), `\\{${name}\\}`);
  }, source);
}
