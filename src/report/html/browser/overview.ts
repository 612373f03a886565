// The overview: failures by cause, and comparisons that are on their way to failing.
import { formatCount, plural } from '../../../text/format.ts';
import { RISING_TITLE } from '../../overview-words.ts';
import { type Content, folded, type Html, html } from '../html.ts';
import { unbroken } from '../numbers.ts';
import type { ReportData, ShownCase, ShownGroup } from '../report-data.ts';
import { caseLink } from './parts.ts';

const GROUPS_SHOWN = 15;
const RISING_SHOWN = 5;
const CASES_NAMED = 3;

/** The value of `data-only` that lets a group's cases through. */
export const groupKey = (group: number): string => `cause ${group}`;

function rows(shown: readonly Html[], rest: readonly Html[], more: [one: string, many: string]): Html {
  const list = (items: readonly Html[]) => html`<ul class="plain rows">${items}</ul>`;
  return html`${list(shown)}${rest.length > 0 && folded(`Show ${plural(rest.length, ...more)}`, list(rest))}`;
}

function groupItem(group: ShownGroup, index: number, all: readonly ShownCase[]): Html {
  const { status, title, range, news, first, count } = group;
  const named = all
    .slice(first, first + Math.min(count, CASES_NAMED))
    .map((result, at) => caseLink(result, first + at));
  const more = count > named.length && html`<span class="muted">and ${formatCount(count - named.length)} more</span>`;
  return html`<li class="group" data-only="${groupKey(index)}"><b class="status bad">${formatCount(count)} ${status}</b>
<div class="what"><button class="link cause" aria-pressed="false">${unbroken(title)}</button>
${range && html`<span class="range">${unbroken(range)}</span>`}<span class="named">${named}${more}</span></div>
<span class="news ${all.slice(first, first + count).some(({ cause }) => cause?.isNew) ? 'bad' : 'muted'}">${unbroken(news)}</span></li>`;
}

/** A lone failure is open in the table, and needs no overview. Of many causes, those with the fewest cases are folded away. */
function failures({ overview, details, failed }: ReportData): Content {
  if (failed < 2) return false;
  const largest = new Set(overview.groups.toSorted((a, b) => b.count - a.count).slice(0, GROUPS_SHOWN));
  const items = (areLargest: boolean) =>
    overview.groups.flatMap((group, index) =>
      largest.has(group) === areLargest ? groupItem(group, index, details) : [],
    );
  return html`<section id="causes"><h2>${unbroken(overview.totals)}</h2>${rows(items(true), items(false), ['more cause', 'more causes'])}</section>`;
}

function rising({ overview, details }: ReportData): Content {
  const items = overview.rising.flatMap(({ index, name, rise }) => {
    const result = details[index];
    return result
      ? html`<li>${caseLink(result, index)} <bdi class="muted">${name}</bdi> <span>${unbroken(rise)}</span></li>`
      : [];
  });
  if (items.length === 0) return false;
  return html`<section id="rising"><h2 class="warn">${RISING_TITLE}</h2>${rows(items.slice(0, RISING_SHOWN), items.slice(RISING_SHOWN), ['more comparison', 'more comparisons'])}</section>`;
}

export function overview(data: ReportData): Content {
  return [failures(data), rising(data)];
}
