// What Python's str.strip and str.split take for white space; shlex itself knows only four of these.
// biome-ignore lint/suspicious/noControlCharactersInRegex: Python counts these separators as white space
const PYTHON_SPACE = /[\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

// The last alternative of each matches only a quote that is not closed, or a final backslash.
const POSIX_PIECE = /([ \t\r\n]+)|([^ \t\r\n'"\\]+)|\\(.)|'([^']*)'|"([^"\\]*(?:\\.[^"\\]*)*)"|./gs;
const WINDOWS_WORD = /'[^']*'|(?:"[^"]*"|[^ \t\r\n'"])(?:"[^"]*"|[^ \t\r\n"]+|")*|['"]/g;

/**
 * Splits as cli-test-framework does: by Python's shlex, or at white space alone if a quote is not closed.
 * Unlike there, double quotes may cover a part of a word on Windows too.
 */
export function splitCommand(text: string, platform: NodeJS.Platform = process.platform): string[] {
  const trimmed = strip(text, PYTHON_SPACE);
  const words =
    (platform === 'win32' ? windowsWords(trimmed) : posixWords(trimmed)) ?? trimmed.split(PYTHON_SPACE).filter(Boolean);
  return platform === 'win32' ? words.map((word) => strip(word, /"/)) : words;
}

function posixWords(text: string): string[] | undefined {
  const words: string[] = [];
  let word: string | undefined;
  for (const [, space, plain, escaped, single, double] of text.matchAll(POSIX_PIECE)) {
    if (space !== undefined) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    const piece = plain ?? escaped ?? single ?? double?.replace(/\\(["\\])/g, '$1');
    if (piece === undefined) return undefined;
    word = (word ?? '') + piece;
  }
  return word === undefined ? words : [...words, word];
}

function windowsWords(text: string): string[] | undefined {
  const words = text.match(WINDOWS_WORD) ?? [];
  return words.some((word) => word === '"' || word === "'") ? undefined : words.map(withoutQuotes);
}

/** Quotes that lie inside a word and hold no space together, as in print("a") or {"a":1}, are its text. */
function withoutQuotes(word: string): string {
  return !word.startsWith("'") && /^"|"$|[ \t\r\n]/.test(word) ? word.replace(/"([^"]*)"/g, '$1') : word;
}

function strip(text: string, character: RegExp): string {
  let start = 0;
  let end = text.length;
  while (start < end && character.test(text.charAt(start))) start++;
  while (end > start && character.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** One word for a POSIX shell, or on Windows for PowerShell. */
function quoteWord(word: string, platform: NodeJS.Platform = process.platform): string {
  if (platform !== 'win32') return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : singleQuoted(word);
  // PowerShell cuts a bare -a.b or -a:b in two, and takes curly quotes for straight ones.
  if (/^(?:[\w./\\][\w.:=/\\-]*|--?\w[\w=-]*)$/.test(word)) return word;
  return `'${word.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

/** A line that can be pasted into a POSIX shell, or on Windows into PowerShell. */
export function quoteCommand(words: readonly string[], platform: NodeJS.Platform = process.platform): string {
  const line = words.map((word) => quoteWord(word, platform)).join(' ');
  if (platform === 'win32') return line.startsWith("'") ? `& ${line}` : line;
  // A bare a=b in first place would be an assignment.
  return line.replace(/^\w+=\S*/, singleQuoted);
}

function singleQuoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
