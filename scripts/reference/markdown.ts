// Markdown as Biome formats it, so that formatting leaves a generated page alone.
export type Row = Readonly<Record<string, string | undefined>>;

export const code = (text?: string): string => (text ? `\`${text}\`` : '');

export function link(text: string, heading: string): string {
  const anchor = heading.toLowerCase().replace(/[^\w -]/g, '');
  return `[${text}](#${anchor.replaceAll(' ', '-')})`;
}

/** Descriptions mark code with backticks. Outside them, Markdown would swallow `<tags>` and `*stars*`. */
function cellOf(text = ''): string {
  const literal = text.replace(/`[^`]*`|[<*\\]/g, (found) => (found.length > 1 ? found : `\\${found}`));
  return literal.trim().replace(/\s+/g, ' ').replaceAll('|', '\\|');
}

/** The keys of the first row are the headings. A column with nothing in it is left out. */
export function table(rows: readonly Row[]): string {
  const columns = Object.keys(rows[0] ?? {})
    .filter((heading) => rows.some((row) => row[heading]))
    .map((heading) => {
      const cells = rows.map((row) => cellOf(row[heading]));
      const width = Math.max(heading.length, ...cells.map(({ length }) => length));
      return [heading, '-'.repeat(width), ...cells].map((cell) => cell.padEnd(width));
    });
  return (columns[0] ?? []).map((_, line) => `| ${columns.map((cells) => cells[line]).join(' | ')} |`).join('\n');
}

export function page(title: string, source: string, blocks: readonly string[]): string {
  const notice = `<!-- "npm run bundle" writes this page from ${source}. Make changes there. -->`;
  return `${[`# ${title}`, notice, ...blocks].filter(Boolean).join('\n\n')}\n`;
}
