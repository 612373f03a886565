// Marks what changed within a pair of lines or values.

import { diffArrays } from 'diff';
import { showStrayBytes } from '../../io/charsets.ts';
import { codePointName } from '../../text/printable.ts';
import { type Content, html } from './html.ts';
import { NUMBER, unbroken } from './numbers.ts';

/** A number, a word, or any other single character. */
const TOKEN = new RegExp(`${NUMBER.source}|\\p{L}[\\p{L}\\p{M}]*|.`, 'gsu');
const UNSEEN = /[^\P{Cc}\t\n]|[\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|[^\P{Zs} ]/gu;

/** Lines with more changes than this have nothing in common that is worth finding. */
const MOST_EDITS = 100;

/** A difference may lie in a character that a browser would not show, or that would reorder its neighbours. */
export function visible(text: string): Content {
  return unbroken(showStrayBytes(text).replace(UNSEEN, (character) => `‹${codePointName(character)}›`));
}

export function highlight(baseline: string, actual: string): [Content, Content] {
  const tokens = (text: string): string[] => text.match(TOKEN) ?? [];
  const changes = diffArrays(tokens(baseline), tokens(actual), { maxEditLength: MOST_EDITS });
  if (!changes) return [visible(baseline), visible(actual)];
  const parts = changes.map(({ value, added, removed }) => ({ text: visible(value.join('')), added, removed }));
  return [
    parts.map(({ text, added, removed }) => !added && (removed ? html`<del>${text}</del>` : text)),
    parts.map(({ text, added, removed }) => !removed && (added ? html`<ins>${text}</ins>` : text)),
  ];
}
