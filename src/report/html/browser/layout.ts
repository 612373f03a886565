// The page around the table of cases.
import { groupBy } from '../../../collections.ts';
import type { Problem } from '../../../errors.ts';
import { formatCount, formatSeconds, plural, shortCommit } from '../../../text/format.ts';
import { type Content, type Html, html } from '../html.ts';
import { unbroken } from '../numbers.ts';
import type { ReportData } from '../report-data.ts';
import { overview } from './overview.ts';
import { joined, type Label, labelOf, problemBlock, type Tone, table, toneOf } from './parts.ts';
import { timeline } from './timeline.ts';
import { trends } from './trends.ts';

/** In the order in which they first occur. */
function counted<Item>(items: readonly Item[]): [Item, number][] {
  return [...groupBy(items, (item) => item)].map(([item, { length }]) => [item, length]);
}

export function tagsOf({ details }: ReportData): [string, number][] {
  return counted(details.flatMap(({ tags }) => [...new Set(tags)])).sort(([a], [b]) => a.localeCompare(b));
}

function runFacts({ started_at, duration, machine, shard, shards, commit, system, tool_version }: ReportData): string {
  return joined([
    new Date(started_at).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
    formatSeconds(duration),
    shards ? plural(shards.length, 'shard') : plural(machine.cores, 'core'),
    shard && `shard ${shard.index} of ${shard.count}`,
    commit && `commit ${shortCommit(commit)}`,
    system,
    tool_version && `cli-test ${tool_version}`,
  ]);
}

function runWarnings(warnings: readonly Problem[]): Content {
  if (warnings.length === 0) return false;
  return html`<details ${warnings.length <= 3 && 'open'}><summary class="warn">${plural(warnings.length, 'warning')} about the run</summary>
${warnings.map((warning) => problemBlock(warning, 'warn'))}</details>`;
}

function shardTable({ shards }: ReportData): Content {
  const rows = shards?.map(({ index, count, conclusion, total, duration }) => [
    `${index} of ${count}`,
    html`<span class="${conclusion === 'success' ? 'good' : 'bad'}">${conclusion}</span>`,
    formatCount(total),
    formatSeconds(duration),
  ]);
  return rows && table(['Shard', 'Conclusion', 'Cases', 'Time'], rows);
}

function controls(data: ReportData, labels: readonly [Label, number][]): Html {
  const tags = tagsOf(data).map(([tag, count]) => html`<option>${tag} (${formatCount(count)})</option>`);
  const choice = (only: string, count: number, tone?: Tone) =>
    html`<button data-only="${only}" aria-pressed="false"><b class="${tone}">${formatCount(count)}</b> ${only || 'all'}</button>`;
  const news = data.details.filter(({ cause }) => cause?.isNew).length;
  return html`<div class="row" role="search">
${choice('', data.total)}${news > 0 && choice('new', news, 'bad')}${labels.map(([label, count]) => choice(label, count, toneOf(label)))}
<input id="search" type="search" aria-label="Search" aria-keyshortcuts="/" placeholder="Search names, messages, output ( / )">
<select id="tag" aria-label="Tag" ${tags.length === 0 && 'hidden'}><option>All tags</option>${tags}</select></div>
<p id="chosen-cause" class="row" hidden><span>Only this cause: <b><bdi></bdi></b></span><button data-only="">Show all cases</button></p>`;
}

export function layout(data: ReportData): Html {
  const labels = counted(data.details.map(labelOf));
  const sections = Object.entries({
    Timeline: timeline(data),
    Trends: trends(data.details),
    Shards: shardTable(data),
  }).filter(([, content]) => content);
  return html`<div class="lead"><p class="muted">${unbroken(runFacts(data))}</p>
<nav aria-label="Sections">${sections.map(([title]) => html`<a href="#${title.toLowerCase()}">${title}</a>`)}</nav></div>
<div class="share" aria-hidden="true">${labels.map(([label, count]) => html`<span class="${toneOf(label)}" style="flex:${count}"></span>`)}</div>
${data.errors.map((error) => problemBlock(error, 'bad'))}${runWarnings(data.warnings)}
${overview(data)}<section id="list" aria-label="Cases">${controls(data, labels)}<table id="cases" aria-label="Cases"></table>
<div class="row"><span id="shown" class="muted" role="status"></span>
<button data-turn="-1">Previous</button><button data-turn="1">Next</button></div></section>
${sections.map(([title, content]) => html`<section id="${title.toLowerCase()}"><h2>${title}</h2>${content}</section>`)}`;
}
