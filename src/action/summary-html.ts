// The summary is written as HTML blocks, in which Markdown means nothing, and fenced blocks. The runner masks a secret
// only where it can still recognise it: as typed, or in one encoding such as JSON's or XML's, but never in two at once.
import type { CaseResult } from '../results/types.ts';
import { clip, ELLIPSIS, formatBytes, formatCount } from '../text/format.ts';
import { TERMINAL_CODES } from '../text/printable.ts';
import type { Uploaded } from './upload.ts';

/** Those of the runner's XML encoding, to the letter. */
const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
  // An empty line would end the block.
  '\n': '&#10;',
};

/** Control characters stay, since a secret may hold them. The runner knows each line of a secret by itself. */
function plain(text: string): string {
  return text.replace(TERMINAL_CODES, '').replace(/\r\n?/g, '\n').replaceAll('\0', '␀');
}

export function escapeHtml(text: string): string {
  return plain(text).replace(/[&<>"'\n]/g, (character) => ESCAPES[character] ?? character);
}

// In these two, GitHub also leaves @names, #numbers and :emoji: alone.
export const code = (text: string): string => `<code>${escapeHtml(text)}</code>`;

/** Needs no escapes, so a secret that a message quotes or a program encodes is masked as it is in the log. */
export function fenced(text: string): string {
  const shown = plain(text);
  const fence = '`'.repeat(Math.max(2, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `\n\n${fence}\n${shown}\n${fence}\n\n`;
}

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

/** A heading and as many rows as fit, with a count of the rest. */
export function tableSection(title: string, head: readonly string[], rows: readonly string[][], bytes: number): string {
  if (rows.length === 0) return '';
  let room = bytes;
  const end = rows.findIndex((row) => {
    room -= Buffer.byteLength(table([], [row]));
    return room < 0;
  });
  const rest = end < 0 ? '' : `<p>${ELLIPSIS} and ${formatCount(rows.length - end)} more, in results.json.</p>\n\n`;
  return `<h3>${title}</h3>\n\n${table(head, end < 0 ? rows : rows.slice(0, end))}\n\n${rest}`;
}
