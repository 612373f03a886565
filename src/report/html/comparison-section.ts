import { describeBlindSpots, describeNumbers, describePassing, headline } from '../../compare/describe.ts';
import { describeImage } from '../../compare/image/describe.ts';
import type { Comparison, ImageSummary, NumberSummary } from '../../compare/types.ts';
import { LIMITS } from '../../limits.ts';
import { formatCount, plural } from '../../text/format.ts';
import { type Content, type Html, html } from './html.ts';
import { errorPlot } from './plot.ts';
import { diffTable, valueTable } from './side-by-side.ts';

const note = (text: string) => html`<p class="muted">${text}</p>`;

function numberCard(summary: NumberSummary, comparison: Comparison): Html {
  const [title, ...figures] = describeNumbers(summary, comparison).map((line) => line.trim());
  return html`<div class="card"><h4 class="${summary.differing > 0 ? 'bad' : 'good'}">${title}</h4>
<ul class="plain">${figures.map((line) => html`<li>${line}</li>`)}</ul>
${summary.plot && errorPlot(summary.name, summary.plot)}</div>`;
}

function numbersPart(comparison: Comparison): Content {
  const { numbers, unlisted_numbers, differences } = comparison;
  if (numbers.length === 0) return false;
  const examples = differences.filter(({ source }) => source === 'numbers');
  const title = `Show ${plural(examples.length, 'differing value')}`;
  return html`<h3>Numbers</h3>${describePassing(comparison).map((line) => html`<p>It ${line}.</p>`)}
${numbers.map((summary) => numberCard(summary, comparison))}
${unlisted_numbers > 0 && note(`${plural(unlisted_numbers, 'more set of numbers differs', 'more sets of numbers differ')}.`)}
${examples.length > 0 && html`<details><summary>${title}</summary>${valueTable(examples)}</details>`}`;
}

function imageCard(summary: ImageSummary): Html {
  const [title, ...figures] = describeImage(summary).map((line) => line.trim());
  const picture =
    summary.picture_png !== undefined &&
    html`<figure><img class="picture" alt="Where the images differ" src="data:image/png;base64,${summary.picture_png}">
<figcaption>The baseline, in grey. <span class="bad">Red: pixels that differ.</span>${summary.atol > 0 && ' Blue: within atol.'}</figcaption></figure>`;
  return html`<div class="card"><h4 class="${summary.passing ? 'bad' : 'good'}">${title}</h4>
<ul class="plain">${figures.map((line) => html`<li>${line}</li>`)}</ul>${picture}</div>`;
}

function linesPart({ hunks }: Comparison): Content {
  if (hunks.length === 0) return false;
  const isFull = hunks.flatMap(({ lines }) => lines).length >= LIMITS.diffLines;
  return html`<h3>Lines</h3>${diffTable(hunks)}${isFull && note(`The diff stops after ${formatCount(LIMITS.diffLines)} lines.`)}`;
}

function othersPart({ differences }: Comparison): Content {
  const others = differences.filter(({ source }) => source === undefined);
  return others.length > 0 && html`<h3>Differences</h3>${valueTable(others)}`;
}

function remainder({ differences, difference_count, hunks }: Comparison): Content {
  const more = difference_count - differences.length;
  const lines = hunks.flatMap((hunk) => hunk.lines).length;
  const isAllInDiff = lines > 0 && lines < LIMITS.diffLines && differences.every(({ source }) => source === 'hunks');
  return (
    more > 0 &&
    !isAllInDiff &&
    note(`${plural(difference_count, 'difference')} in all: ${formatCount(more)} more than are listed.`)
  );
}

/** One comparison, for a page that has the shared style sheet. */
export function comparisonSection(comparison: Comparison): Html {
  const { similarity, warnings, advice = [] } = comparison;
  return html`<section class="comparison">
<h2>${headline(comparison)}</h2>
${similarity !== null && html`<p>Similarity Index: ${similarity.toFixed(2)}</p>`}
${[...warnings, ...advice].map((warning) => html`<p class="warning"><strong>Warning:</strong> ${warning}</p>`)}
${comparison.images?.map(imageCard)}${describeBlindSpots(comparison).map((line) => html`<p><strong>Note:</strong> ${line}</p>`)}
${othersPart(comparison)}${numbersPart(comparison)}${linesPart(comparison)}${remainder(comparison)}
</section>`;
}
