// The table of the cases that match the filters, a page at a time.
import { failsRun } from '../../../results/totals.ts';
import { formatCount, plural } from '../../../text/format.ts';
import { printable } from '../../../text/printable.ts';
import { type Html, html } from '../html.ts';
import type { ShownCase } from '../report-data.ts';
import { caseBody } from './case.ts';
import { type Column, columnsFor, sortedBy } from './columns.ts';
import { groupKey } from './overview.ts';
import { element, labelOf } from './parts.ts';

const PAGE_SIZE = 50;
/** With more failures than this, all cases start closed. */
const FEW_FAILURES = 3;

export interface Filter {
  readonly search: string;
  /** A status, `new` or a group's key. Empty for all cases. */
  readonly only: string;
  readonly tag: string | undefined;
}

interface Entry {
  readonly result: ShownCase;
  readonly index: number;
  isOpen: boolean;
  text?: string;
}

function searchable(result: ShownCase): string {
  const { id, description, file, tags, cause, message, command, output, failures, warnings } = result;
  const findings = [...failures, ...warnings].map((finding) => finding.message);
  return printable(
    [id, description, file, ...tags, cause?.text, message, command, output, ...findings].join('\n'),
  ).toLowerCase();
}

function isAmong(only: string, result: ShownCase): boolean {
  const { cause } = result;
  if (only === 'new') return cause?.isNew === true;
  return only === labelOf(result) || (cause !== undefined && only === groupKey(cause.group));
}

function matcher({ search, only, tag }: Filter): (entry: Entry) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return (entry) => {
    if (only !== '' && !isAmong(only, entry.result)) return false;
    if (tag !== undefined && !entry.result.tags.includes(tag)) return false;
    return words.every((word) => {
      entry.text ??= searchable(entry.result);
      return entry.text.includes(word);
    });
  };
}

const hasFault = ({ status }: ShownCase) => failsRun(status) && status !== 'cancelled';
const classOf = ({ name, isFigure }: Column) => (isFigure ? `${name} figure` : name);

export class CaseList {
  readonly #table = element('#cases', HTMLTableElement);
  readonly #columns: readonly Column[];
  readonly #all: readonly Entry[];
  #sorted: readonly Entry[];
  #matches: (entry: Entry) => boolean = () => true;
  #matching: readonly Entry[] = [];
  #page = 0;

  constructor(cases: readonly ShownCase[]) {
    const areFew = cases.filter(hasFault).length <= FEW_FAILURES;
    this.#all = cases.map((result, index) => ({ result, index, isOpen: areFew && hasFault(result) }));
    this.#sorted = this.#all;
    this.#columns = columnsFor(cases);
    const heads = this.#columns.map(
      (column) =>
        html`<th scope="col" class="${classOf(column)}"><button data-sort="${column.name}">${column.title}</button></th>`,
    );
    this.#table.innerHTML = html`<thead><tr>${heads}</tr></thead>`.toString();
  }

  filter(filter: Filter): void {
    this.#matches = matcher(filter);
    this.#select();
  }

  /** Sorts by a column, then the other way, and the third time as at first. */
  sort(name: string): void {
    const column = this.#columns.find((each) => each.name === name);
    if (!column) return;
    const head = element(`th.${name}`, HTMLElement, this.#table);
    const orders = column.isFigure ? ['descending', 'ascending'] : ['ascending', 'descending'];
    const order = orders[orders.indexOf(head.getAttribute('aria-sort') ?? '') + 1];
    this.#table.querySelector('[aria-sort]')?.removeAttribute('aria-sort');
    if (order) head.setAttribute('aria-sort', order);
    this.#sorted = order ? sortedBy(this.#all, column, order === 'descending') : this.#all;
    this.#select();
  }

  turn(pages: number): void {
    if (!this.#has(this.#page + pages)) return;
    this.#draw(this.#page + pages);
    this.#table.scrollIntoView();
    element('[aria-expanded]', HTMLElement, this.#table).focus();
  }

  toggle(index: number): void {
    const entry = this.#all[index];
    if (entry) this.#setOpen(entry, !entry.isOpen);
  }

  /** Opens a case that the filter lets through. */
  reveal(index: number): void {
    const entry = this.#all[index];
    if (!entry) return;
    entry.isOpen = true;
    this.#draw(Math.floor(this.#matching.indexOf(entry) / PAGE_SIZE));
    const rows = this.#rowsOf(entry);
    rows.scrollIntoView();
    element('[aria-expanded]', HTMLElement, rows).focus();
  }

  #select(): void {
    this.#matching = this.#sorted.filter(this.#matches);
    this.#draw(0);
  }

  #has(page: number): boolean {
    return page >= 0 && page * PAGE_SIZE < this.#matching.length;
  }

  #rowsOf({ index }: Entry): HTMLTableSectionElement {
    return element(`[data-index="${index}"]`, HTMLTableSectionElement, this.#table);
  }

  #setOpen(entry: Entry, isOpen: boolean): void {
    entry.isOpen = isOpen;
    const rows = this.#rowsOf(entry);
    element('[aria-expanded]', HTMLElement, rows).setAttribute('aria-expanded', String(isOpen));
    rows.classList.toggle('open', isOpen);
    rows.rows[1]?.remove();
    if (!isOpen) return;
    const body = html`<tr><td class="body" colspan="${this.#columns.length}">${caseBody(entry.result)}</td></tr>`;
    rows.insertAdjacentHTML('beforeend', body.toString());
    // The end of an output explains more failures than its start.
    const output = rows.querySelector('.output pre');
    output?.scrollTo(0, output.scrollHeight);
  }

  /** A reason that is not about numbers also takes the column for how far off they are. */
  #row({ result, index }: Entry): Html {
    const hasRoom = this.#columns.some(({ name }) => name === 'excess') && !result.cause?.excess;
    const cells = this.#columns
      .filter(({ name }) => !(hasRoom && name === 'excess'))
      .map(
        (column) =>
          html`<td class="${classOf(column)}" ${hasRoom && column.name === 'reason' && html`colspan="2"`}>${column.cell(result)}</td>`,
      );
    return html`<tbody class="case" data-index="${index}"><tr data-toggle="${index}">${cells}</tr></tbody>`;
  }

  #draw(page: number): void {
    this.#page = page;
    const [first, total] = [page * PAGE_SIZE, this.#matching.length];
    const shown = this.#matching.slice(first, first + PAGE_SIZE);
    for (const rows of [...this.#table.tBodies]) rows.remove();
    this.#table.insertAdjacentHTML('beforeend', html`${shown.map((entry) => this.#row(entry))}`.toString());
    for (const entry of shown) if (entry.isOpen) this.#setOpen(entry, true);
    this.#table.hidden = total === 0;

    const range = total > PAGE_SIZE ? `${formatCount(first + 1)} to ${formatCount(first + shown.length)} of ` : '';
    element('#shown', HTMLElement).textContent = total === 0 ? 'No case matches.' : range + plural(total, 'case');
    for (const button of document.querySelectorAll<HTMLElement>('[data-turn]')) {
      button.hidden = total <= PAGE_SIZE;
      button.setAttribute('aria-disabled', String(!this.#has(page + Number(button.dataset.turn))));
    }
  }
}
