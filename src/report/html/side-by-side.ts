// The baseline on the left and the actual file on the right.
import type { Difference, Hunk } from '../../compare/types.ts';
import { highlight, visible } from './highlight.ts';
import { type Content, type Html, html } from './html.ts';

interface Line {
  readonly number: number;
  readonly text: string;
}

/** A line that both files have, or a run of lines that differ. */
interface Block {
  readonly changed: boolean;
  readonly baseline: Line[];
  readonly actual: Line[];
}

function blocksOf(hunk: Hunk): Block[] {
  const blocks: Block[] = [];
  let [inBaseline, inActual] = [hunk.baseline_start, hunk.actual_start];
  for (const line of hunk.lines) {
    const [sign, text] = [line[0], line.slice(1)];
    const changed = sign === '-' || sign === '+';
    if (blocks.at(-1)?.changed !== changed) blocks.push({ changed, baseline: [], actual: [] });
    if (sign !== '+') blocks.at(-1)?.baseline.push({ number: inBaseline++, text });
    if (sign !== '-') blocks.at(-1)?.actual.push({ number: inActual++, text });
  }
  return blocks;
}

function marked(baseline: string | undefined, actual: string | undefined): [Content, Content] {
  if (baseline !== undefined && actual !== undefined) return highlight(baseline, actual);
  return [visible(baseline ?? ''), visible(actual ?? '')];
}

function half(line: Line | undefined, content: Content, style: string): Html {
  if (!line) return html`<td class="absent" colspan="2"></td>`;
  return html`<td class="line ${style}">${line.number}</td><td class="${style}">${content}</td>`;
}

function rowsOf({ changed, baseline, actual }: Block): Html[] {
  return Array.from({ length: Math.max(baseline.length, actual.length) }, (_, index) => {
    const [left, right] = [baseline[index], actual[index]];
    const [before, after] = marked(left?.text, right?.text);
    return html`<tr>${half(left, before, changed ? 'removed' : 'same')}${half(right, after, changed ? 'added' : 'same')}</tr>\n`;
  });
}

export function diffTable(hunks: readonly Hunk[]): Html {
  const bodies = hunks.map((hunk, index) => {
    const title = hunk.file !== hunks[index - 1]?.file ? hunk.file : index > 0 && '⋯';
    const gap = title && html`<tr class="gap"><td colspan="4">${title}</td></tr>`;
    return html`<tbody>${gap}${blocksOf(hunk).map(rowsOf)}</tbody>`;
  });
  return html`<table class="diff">
<colgroup><col class="gutter"><col><col class="gutter"><col></colgroup>
<thead><tr><th colspan="2">Baseline</th><th colspan="2">Actual</th></tr></thead>
${bodies}</table>`;
}

function valueRow({ position, expected, actual, diff_type }: Difference): Html {
  const [before, after] = marked(expected ?? undefined, actual ?? undefined);
  const cell = (value: string | null, content: Content, style: string) =>
    value === null ? html`<td class="absent">absent</td>` : html`<td class="${style}">${content}</td>`;
  const place = html`<td>${visible(position)}<small>${diff_type.replaceAll('_', ' ')}</small></td>`;
  return html`<tr>${place}${cell(expected, before, 'removed')}${cell(actual, after, 'added')}</tr>\n`;
}

export function valueTable(differences: readonly Difference[]): Html {
  return html`<table class="values">
<thead><tr><th>Where</th><th>Baseline</th><th>Actual</th></tr></thead>
<tbody>${differences.map(valueRow)}</tbody></table>`;
}
