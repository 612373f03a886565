// Durations, metrics and shares of tolerances beside their earlier values.
import {
  durationFigure,
  type Figure,
  formatChange,
  metricFigures,
  toleranceFigure,
} from '../../../history/describe.ts';
import type { Trend } from '../../../results/types.ts';
import { formatCount } from '../../../text/format.ts';
import { type Content, html } from '../html.ts';
import type { ShownCase } from '../report-data.ts';
import { caseLink, table } from './parts.ts';

const WIDTH = 120;
const HEIGHT = 22;
const MOST_ROWS = 30;
const HEAD = ['Figure', 'Value', 'Usual', 'Change', 'Recent runs'];

const hasPast = (trend: Trend | undefined): trend is Trend => trend !== undefined && trend.values.length > 0;

function figuresOf(result: ShownCase): Figure[] {
  const { duration, tolerances = [] } = result.history ?? {};
  const used = tolerances.filter(({ values, value }) => values.length > 0 && Math.max(value, ...values) > 0);
  return [
    ...metricFigures(result),
    ...used.map(toleranceFigure),
    ...(hasPast(duration) ? [durationFigure(duration)] : []),
  ];
}

/** The scale includes 0, so that noise looks like noise. That of a share ends at the whole tolerance. */
function sparkline({ values, value, regressed }: Trend, { format, rising }: Figure): Content {
  const all = value === undefined ? values : [...values, value];
  if (all.length < 2) return false;
  const [low, high] = [Math.min(0, ...all), Math.max(rising === undefined ? 0 : 1, ...all)];
  const points = all.map((each, index) => ({
    x: Math.round((WIDTH * index) / (all.length - 1)),
    y: (HEIGHT * (1 - (each - low) / (high - low || 1))).toFixed(1),
  }));
  const line = points.map(({ x, y }) => `${x},${y}`).join(' ');
  const now = value !== undefined && points.at(-1);
  return html`<svg class="spark ${(regressed || rising) && 'bad'}" width="${WIDTH}" height="${HEIGHT}" role="img"><title>${all.map(format).join(', ')}</title>
<polygon points="0,${HEIGHT} ${line} ${WIDTH},${HEIGHT}"/><polyline points="${line}"/>${now && html`<circle cx="${now.x}" cy="${now.y}" r="3"/>`}</svg>`;
}

function changeOf({ trend, rising }: Figure): Content {
  if (rising) return html`<b class="warn">rising</b>`;
  return trend && (trend.regressed ? html`<b class="bad">${formatChange(trend)} regression</b>` : formatChange(trend));
}

function cells(figure: Figure): Content[] {
  const { name, value, trend, format } = figure;
  return [
    name,
    value !== undefined && format(value),
    trend?.usual !== undefined && format(trend.usual),
    changeOf(figure),
    hasPast(trend) && sparkline(trend, figure),
  ];
}

export function hasRegressed({ history }: ShownCase): boolean {
  return history !== undefined && [history.duration, ...(history.metrics ?? [])].some(({ regressed }) => regressed);
}

export function caseFigures(result: ShownCase): Content {
  const figures = figuresOf(result);
  if (figures.length === 0) return false;
  const columns = figures.some(({ trend }) => hasPast(trend)) ? HEAD.length : 2;
  const rows = figures.map((figure) => cells(figure).slice(0, columns));
  return html`<h3>Figures</h3>${table(HEAD.slice(0, columns), rows)}`;
}

/** The highest comes first. A share is at most 1. */
const urgency = ({ trend, rising, value = 0 }: Figure): number => (trend?.regressed ? 2 : rising ? value : 0);

/** Regressions, then rising shares, then the figures of the longest cases. */
export function trends(cases: readonly ShownCase[]): Content {
  const all = cases
    .flatMap((result, index) => figuresOf(result).map((figure) => ({ result, index, figure })))
    .filter(({ figure }) => hasPast(figure.trend))
    .sort((a, b) => urgency(b.figure) - urgency(a.figure) || b.result.duration - a.result.duration);
  if (all.length === 0) return false;
  const rows = all.slice(0, MOST_ROWS).map(({ result, index, figure }) => [caseLink(result, index), ...cells(figure)]);
  const rest = all.length - rows.length;
  return html`${table(['Case', ...HEAD], rows)}${rest > 0 && html`<p class="muted">${formatCount(rest)} more are shown with their cases.</p>`}`;
}
