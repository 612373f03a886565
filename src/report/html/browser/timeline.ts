// Which case held which cores. Cores are counted, not pinned, so each attempt is drawn on the first that are free.
import { formatSeconds, plural } from '../../../text/format.ts';
import { describeSchedule } from '../../resources.ts';
import { type Content, type Html, html } from '../html.ts';
import type { ReportData } from '../report-data.ts';
import { type Tone, toneOf } from './parts.ts';

/** Times are rounded, so an attempt may seem to start just before the last one ended. */
const ROUNDING_SECONDS = 0.002;
/** Neighbours of one colour that together take less of the width than this are drawn as one. */
const THINNEST = 1 / 300;
const LABELLED = 1 / 25;

interface Bar {
  readonly index: number;
  readonly id: string;
  readonly tone: Tone;
  readonly start: number;
  readonly end: number;
  readonly cores: number;
  readonly attempts: number;
}

function barsOf({ details, schedule, machine }: ReportData): Bar[] {
  return details
    .flatMap(({ id, cores, attempts, status: verdict }, index) =>
      attempts.map(({ status, started, duration }) => ({
        index,
        id,
        tone: toneOf(attempts.length === 1 || verdict === 'xfailed' ? verdict : status),
        start: started,
        end: started + duration,
        cores: Math.max(1, Math.min(Math.ceil(cores), (schedule ?? machine).cores)),
        attempts: 1,
      })),
    )
    .sort((a, b) => a.start - b.start);
}

function intoLanes(bars: readonly Bar[], thinnest: number): Bar[][] {
  const lanes: Bar[][] = [];
  for (const bar of bars) {
    const free = lanes.filter((lane) => (lane.at(-1)?.end ?? 0) <= bar.start + ROUNDING_SECONDS);
    while (free.length < bar.cores) {
      const lane: Bar[] = [];
      lanes.push(lane);
      free.push(lane);
    }
    for (const lane of free.slice(0, bar.cores)) {
      const last = lane.at(-1);
      if (last?.tone === bar.tone && bar.end - last.start < thinnest) {
        lane[lane.length - 1] = { ...last, end: bar.end, attempts: last.attempts + 1 };
      } else lane.push(bar);
    }
  }
  return lanes;
}

function drawn({ index, id, tone, start, end, cores, attempts }: Bar, length: number): Html {
  const percent = (seconds: number) => `${((100 * seconds) / length).toFixed(3)}%`;
  const what = attempts > 1 ? `${id} and ${attempts - 1} more` : `${id}, ${plural(cores, 'core')}`;
  return html`<div class="${tone}" data-show="${index}" style="left:min(${percent(start)},100% - 4px);width:${percent(end - start)}" title="${what}: ${formatSeconds(end - start)} from ${formatSeconds(start)}">${end - start > length * LABELLED && html`<span>${id}</span>`}</div>`;
}

export function timeline(data: ReportData): Content {
  if (data.shards) return html`<p class="muted">Merged results have no timeline. Each shard's own report has one.</p>`;
  const bars = barsOf(data);
  if (bars.length === 0) return false;
  const length = bars.reduce((latest, { end }) => Math.max(latest, end), ROUNDING_SECONDS);
  const lanes = intoLanes(bars, length * THINNEST).map(
    (lane, index) =>
      html`<div class="lane"><span>Core ${index + 1}</span><div class="track">${lane.map((bar) => drawn(bar, length))}</div></div>`,
  );
  return html`<div class="lanes" role="img" aria-label="Which case held which cores. Each case lists its own times.">${lanes}</div>
<div class="ticks">${[0, 1 / 3, 2 / 3, 1].map((part) => html`<span>${formatSeconds(part * length)}</span>`)}</div>
${data.schedule && html`<p class="muted">${describeSchedule(data.schedule)}</p>`}`;
}
