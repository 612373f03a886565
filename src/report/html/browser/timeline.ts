// Which case held which cores. Cores are counted, not pinned, so each attempt is drawn on the first that are free.
import { groupBy } from '../../../collections.ts';
import { formatSeconds, plural } from '../../../text/format.ts';
import { describeSchedule } from '../../resources.ts';
import { type Content, type Html, html } from '../html.ts';
import { unbroken } from '../numbers.ts';
import type { ReportData, ShownCase } from '../report-data.ts';
import { joined, type Tone, toneOf } from './parts.ts';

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

/** What ran on one machine. */
interface Band {
  readonly title?: string;
  readonly bars: readonly Bar[];
}

/** Each case comes with its index in the report. */
function barsOf(cases: readonly [number, ShownCase][], machineCores: number): Bar[] {
  return cases
    .flatMap(([index, { id, cores, attempts, status: verdict }]) =>
      attempts.map(({ status, started, duration }) => ({
        index,
        id,
        tone: toneOf(attempts.length === 1 || verdict === 'xfailed' ? verdict : status),
        start: started,
        end: started + duration,
        cores: Math.max(1, Math.min(Math.ceil(cores), machineCores)),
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

/** Merged results whose cases do not name their shard have no bars. */
function bandsOf({ details, shards, schedule, machine }: ReportData): Band[] {
  if (!shards) return [{ bars: barsOf([...details.entries()], (schedule ?? machine).cores) }];
  const cases = groupBy(details.entries(), ([, { shard }]) => shard);
  return shards.map((shard) => ({
    title: joined([
      `Shard ${shard.index} of ${shard.count}`,
      plural(shard.total, 'case'),
      formatSeconds(shard.duration),
    ]),
    bars: barsOf(cases.get(shard.index) ?? [], (shard.schedule ?? shard.machine ?? machine).cores),
  }));
}

const endOf = ({ bars }: Band): number => bars.reduce((latest, { end }) => Math.max(latest, end), ROUNDING_SECONDS);

function drawnBand({ title, bars }: Band, length: number): Html {
  const lanes = intoLanes(bars, length * THINNEST).map(
    (lane, index) =>
      html`<div class="lane"><span>Core ${index + 1}</span><div class="track">${lane.map((bar) => drawn(bar, length))}</div></div>`,
  );
  return html`${title && html`<div class="lane"><b>${title}</b></div>`}${lanes}`;
}

/** Shards share a scale, and each starts at 0: their machines start at different times, and their clocks may differ. */
export function timeline(data: ReportData): Content {
  const bands = bandsOf(data);
  if (bands.every(({ bars }) => bars.length === 0)) return false;
  const length = Math.max(...bands.map(endOf));
  const caption = data.shards
    ? 'Each shard is drawn from its own start.'
    : data.schedule && describeSchedule(data.schedule);
  return html`<div class="lanes" role="img" aria-label="Which case held which cores. Each case lists its own times.">${bands.map((band) => drawnBand(band, length))}</div>
<div class="ticks">${[0, 1 / 3, 2 / 3, 1].map((part) => html`<span>${formatSeconds(part * length)}</span>`)}</div>
${caption && html`<p class="muted">${unbroken(caption)}</p>`}`;
}
