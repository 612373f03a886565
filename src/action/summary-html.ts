// The summary is written as HTML blocks, in which Markdown means nothing. That needs few escapes, which matters:
// the runner masks a secret only where it can still recognise it.
import type { CaseResult } from '../results/types.ts';
import { clip, formatBytes } from '../text/format.ts';
import { printable } from '../text/printable.ts';
import type { Uploaded } from './upload.ts';

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  // An empty line would end the block.
  '\n': '&#10;',
};

export function escapeHtml(text: string): string {
  return printable(text).replace(/[&<>"\n]/g, (character) => ESCAPES[character] ?? character);
}

// In these two, GitHub also leaves @names, #numbers and :emoji: alone.
export const code = (text: string): string => `<code>${escapeHtml(text)}</code>`;
export const pre = (text: string): string => `<pre>${escapeHtml(text)}</pre>`;

/** The cells are HTML. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const row = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
  return ['<table>', row('th', head), ...rows.map((cells) => row('td', cells)), '</table>'].join('\n');
}

export const NAME_LENGTH = 400;

export const nameOf = ({ id }: CaseResult): string => code(clip(id, NAME_LENGTH));

export function zipNote({ archive }: CaseResult, upload: Uploaded | undefined): string {
  if (archive === undefined) return 'no zip';
  if (upload === undefined) return `${code(archive.path)} (not uploaded)`;
  return `<a href="${escapeHtml(upload.url)}">download the zip</a> (${formatBytes(archive.bytes)})`;
}
