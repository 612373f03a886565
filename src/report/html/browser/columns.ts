// The columns of the table of cases.
import { firstLine, formatSeconds, plural } from '../../../text/format.ts';
import { usageCells } from '../../resources.ts';
import { type Content, html } from '../html.ts';
import type { ShownCase } from '../report-data.ts';
import { labelOf, toneOf } from './parts.ts';
import { hasRegressed } from './trends.ts';

export interface Column {
  /** Also the class of its cells. */
  readonly name: string;
  readonly title: string;
  /** Its largest values come first. */
  readonly isFigure?: boolean;
  /** What it is sorted by. A case that has none comes last. */
  readonly key: (result: ShownCase) => string | number | undefined;
  readonly cell: (result: ShownCase) => Content;
}

const reasonOf = ({ cause, message, failures, warnings }: ShownCase) =>
  cause?.text ?? firstLine(message || ((failures[0] ?? warnings[0])?.message ?? ''));

function nameCell(result: ShownCase): Content {
  const { id, tags, warnings, cause, history } = result;
  const alerts = [
    warnings.length > 0 && plural(warnings.length, 'warning'),
    hasRegressed(result) && 'regression',
    !cause && history?.tolerances?.some(({ rising }) => rising) && 'rising',
  ];
  return html`<button aria-expanded="false"><bdi>${id}</bdi></button> ${cause?.isNew && html`<span class="tag bad">new</span> `}${alerts.map((alert) => alert && html`<span class="tag warn">${alert}</span> `)}${tags.map((tag) => html`<span class="tag">${tag}</span> `)}`;
}

const COLUMNS: readonly Column[] = [
  {
    name: 'status',
    title: 'Status',
    key: labelOf,
    cell: (result) => html`<b class="${toneOf(labelOf(result))}">${labelOf(result)}</b>`,
  },
  { name: 'name', title: 'Case', key: ({ id }) => id, cell: nameCell },
  {
    name: 'reason',
    title: 'Reason',
    key: (result) => reasonOf(result) || undefined,
    cell: (result) => reasonOf(result) && html`<div title="${reasonOf(result)}">${reasonOf(result)}</div>`,
  },
  {
    name: 'excess',
    title: 'How far off',
    isFigure: true,
    key: ({ cause }) => cause?.excess?.rank,
    cell: ({ cause }) => cause?.excess?.text,
  },
  {
    name: 'time',
    title: 'Time',
    isFigure: true,
    key: ({ attempts, duration }) => (attempts.length > 0 ? duration : undefined),
    cell: ({ attempts, duration }) => attempts.length > 0 && formatSeconds(duration),
  },
  {
    name: 'memory',
    title: 'Memory',
    isFigure: true,
    key: ({ peak_memory_mb }) => peak_memory_mb,
    cell: (result) => usageCells(result)[0],
  },
];

/** Those in which some case has a value. */
export function columnsFor(cases: readonly ShownCase[]): Column[] {
  return COLUMNS.filter(({ key }) => cases.some((result) => key(result) !== undefined));
}

const { compare: alphabetically } = new Intl.Collator(undefined, { numeric: true });

/** Cases that are level keep their order. */
export function sortedBy<Entry extends { readonly result: ShownCase }>(
  entries: readonly Entry[],
  column: Column,
  descending: boolean,
): Entry[] {
  const keyed = entries.map((entry) => ({ entry, key: column.key(entry.result) }));
  keyed.sort(({ key: a }, { key: b }) => {
    if (a === b) return 0;
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : alphabetically(String(a), String(b));
    return descending ? -order : order;
  });
  return keyed.map(({ entry }) => entry);
}
