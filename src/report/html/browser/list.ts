// The cases that match the filters, a page at a time.
import { failsRun } from '../../../results/totals.ts';
import { formatCount, plural } from '../../../text/format.ts';
import { printable } from '../../../text/printable.ts';
import { html } from '../html.ts';
import type { ShownCase } from '../report-data.ts';
import { caseBody, caseRow } from './case.ts';
import { element, labelOf } from './parts.ts';

const PAGE_SIZE = 50;
const OPEN_AT_FIRST = 5;

export interface Filter {
  readonly search: string;
  readonly status: string;
  readonly tag: string | undefined;
}

function searchable({ id, description, file, tags, message, command, output, failures, warnings }: ShownCase): string {
  const findings = [...failures, ...warnings].map((finding) => finding.message);
  return printable([id, description, file, ...tags, message, command, output, ...findings].join('\n')).toLowerCase();
}

export class CaseList {
  readonly #root = element('#cases', HTMLElement);
  readonly #all: { readonly result: ShownCase; readonly index: number; text?: string }[];
  #matching: readonly { readonly result: ShownCase; readonly index: number }[] = [];
  #page = 0;

  constructor(cases: readonly ShownCase[]) {
    this.#all = cases.map((result, index) => ({ result, index }));
    // `toggle` does not bubble.
    this.#root.addEventListener('toggle', ({ target }) => target instanceof HTMLElement && this.#fill(target), true);
  }

  filter({ search, status, tag }: Filter): void {
    const words = search.toLowerCase().split(/\s+/).filter(Boolean);
    this.#matching = this.#all.filter((entry) => {
      if (status !== '' && labelOf(entry.result) !== status) return false;
      if (tag !== undefined && !entry.result.tags.includes(tag)) return false;
      return words.every((word) => {
        entry.text ??= searchable(entry.result);
        return entry.text.includes(word);
      });
    });
    this.#draw(0);
  }

  turn(pages: number): void {
    if (!this.#has(this.#page + pages)) return;
    this.#draw(this.#page + pages);
    element('summary', HTMLElement, this.#root).focus();
  }

  /** Opens a case that the filter lets through. */
  reveal(index: number): void {
    this.#draw(Math.floor(this.#matching.findIndex((entry) => entry.index === index) / PAGE_SIZE));
    const row = this.#open(index);
    row.scrollIntoView();
    element('summary', HTMLElement, row).focus();
  }

  #has(page: number): boolean {
    return page >= 0 && page * PAGE_SIZE < this.#matching.length;
  }

  #fill(row: HTMLElement): void {
    const result = this.#all[Number(row.dataset.index)]?.result;
    if (result && row.childElementCount === 1) row.insertAdjacentHTML('beforeend', caseBody(result).toString());
  }

  #open(index: number): HTMLDetailsElement {
    const row = element(`[data-index="${index}"]`, HTMLDetailsElement, this.#root);
    this.#fill(row);
    row.open = true;
    return row;
  }

  #draw(page: number): void {
    this.#page = page;
    const [first, total] = [page * PAGE_SIZE, this.#matching.length];
    const shown = this.#matching.slice(first, first + PAGE_SIZE);
    this.#root.innerHTML = html`${shown.map(({ result, index }) => caseRow(result, index))}`.toString();
    for (const { result, index } of shown.slice(0, OPEN_AT_FIRST)) if (failsRun(result.status)) this.#open(index);

    const range = total > PAGE_SIZE ? `${formatCount(first + 1)} to ${formatCount(first + shown.length)} of ` : '';
    element('#shown', HTMLElement).textContent = total === 0 ? 'No case matches.' : range + plural(total, 'case');
    for (const button of document.querySelectorAll<HTMLElement>('[data-turn]')) {
      button.hidden = total <= PAGE_SIZE;
      button.setAttribute('aria-disabled', String(!this.#has(page + Number(button.dataset.turn))));
    }
  }
}
