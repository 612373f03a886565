// The error along a dataset or column. Across, everything is in per cent, so the labels keep their size on any screen.
import type { NumberSummary } from '../../compare/types.ts';
import { formatCount } from '../../text/format.ts';
import { type Html, html } from './html.ts';
import { unbroken } from './numbers.ts';

type Plot = NonNullable<NumberSummary['plot']>;

const HEIGHT = 140;
const LABEL_HEIGHT = 22;
const TICKS = 4;

const percent = (share: number) => `${Number((share * 100).toFixed(3))}%`;

/** Errors within and beyond a tolerance lie powers of ten apart, so the scale is logarithmic. */
function errorScale(errors: readonly number[]): { powers: number[]; heightOf: (power: number) => number } {
  const logarithms = errors.filter((error) => error > 0).map(Math.log10);
  if (logarithms.length === 0) return { powers: [], heightOf: () => 0 };
  const top = Math.ceil(Math.max(...logarithms));
  // The smallest error must still have a bar that can be seen.
  const span = top - Math.floor(Math.min(...logarithms) - 0.3);
  const stride = Math.ceil(span / TICKS);
  const count = Math.ceil(span / stride);
  return {
    powers: Array.from({ length: count + 1 }, (_, index) => top - index * stride),
    heightOf: (power) => Math.max(0, Math.round(HEIGHT * (1 - (top - power) / (count * stride)))),
  };
}

function placeTicks(length: number): number[] {
  const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(length / TICKS)));
  const stride = magnitude * ([1, 2, 5].find((factor) => factor * magnitude * TICKS >= length) ?? 10);
  return Array.from({ length: Math.ceil(length / stride) }, (_, index) => index * stride);
}

function bars({ errors, differs }: Plot, heightOf: (power: number) => number): Html[] {
  const bar = (style: string, index: number, height: number) =>
    html`<rect class="${style}" x="${percent(index / errors.length)}" width="${percent(1 / errors.length)}" y="${HEIGHT - height}" height="${height}"/>`;
  return errors.map((error, index) => {
    const measured =
      error > 0 && bar(differs[index] ? 'beyond' : 'within', index, Math.max(2, heightOf(Math.log10(error))));
    // A NaN or an infinity has no measured error, and gets the whole height.
    return html`${differs[index] && [bar('band', index, HEIGHT), bar('beyond', index, measured ? 3 : HEIGHT)]}${measured}`;
  });
}

export function errorPlot(name: string, plot: Plot): Html {
  const { powers, heightOf } = errorScale(plot.errors);
  const length = plot.errors.length * plot.step;
  const levels = powers.map((power) => {
    const y = HEIGHT - heightOf(power);
    return html`<line x2="100%" y1="${y}" y2="${y}"/><text x="-8" y="${y + 4}" text-anchor="end">${power === 0 ? 1 : `1e${power}`}</text>`;
  });
  const places = placeTicks(length).map((index) => {
    const x = percent((index + 0.5) / length);
    return html`<line x1="${x}" x2="${x}" y1="${HEIGHT}" y2="${HEIGHT + 5}"/><text x="${x}" y="${HEIGHT + 18}" text-anchor="middle">${formatCount(index)}</text>`;
  });
  const each = plot.step > 1 && `, the largest of every ${formatCount(plot.step)} values`;
  const marks = plot.differs.includes(true) && html` <span class="bad">Red, on a shaded band: values differ.</span>`;
  return html`<figure><div class="axes"><svg class="plot" height="${HEIGHT + LABEL_HEIGHT}" shape-rendering="crispEdges" role="img" aria-label="Absolute error along ${name || 'the file'}">
${levels}${bars(plot, heightOf)}<line x2="100%" y1="${HEIGHT}" y2="${HEIGHT}"/>${places}
</svg></div><figcaption>Absolute error (log scale) by place, counted from 0${each && unbroken(each)}.${marks}</figcaption></figure>`;
}
