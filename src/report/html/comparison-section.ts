import { describeBlindSpots, describeNumbers, describePassing, headline } from '../../compare/describe.ts';
import { describeImage } from '../../compare/image/describe.ts';
import type { Comparison, ImageSummary, NumberSummary } from '../../compare/types.ts';
import { LIMITS } from '../../limits.ts';
import { formatCount, plural } from '../../text/format.ts';
import { type Content, folded, type Html, html } from './html.ts';
import { unbroken } from './numbers.ts';
import { errorPlot } from './plot.ts';
import { diffTable, valueTable } from './side-by-side.ts';

/** Further sets of numbers are folded away, since each has a plot. */
const OPEN_SETS = 2;

const note = (text: string) => html`<p class="muted">${unbroken(text)}</p>`;

function card(lines: readonly string[], differs: boolean, figure: Content): Html {
  const [title, ...figures] = lines.map((line) => unbroken(line.trim()));
  return html`<div class="card"><h4 class="${differs ? 'bad' : 'good'}">${title}</h4>
<ul class="plain">${figures.map((line) => html`<li>${line}</li>`)}</ul>${figure}</div>`;
}

function numberCard(summary: NumberSummary, comparison: Comparison): Html {
  const plot = summary.plot && errorPlot(summary.name, summary.plot);
  return card(describeNumbers(summary, comparison), summary.differing > 0, plot);
}

function imageCard(summary: ImageSummary): Html {
  const picture =
    summary.picture_png !== undefined &&
    html`<figure><img class="picture" alt="Where the images differ" src="data:image/png;base64,${summary.picture_png}">
<figcaption>The baseline, in grey. <span class="bad">Red: pixels that differ.</span>${summary.atol > 0 && ' Blue: within atol.'}</figcaption></figure>`;
  return card(describeImage(summary), summary.passing !== undefined, picture);
}

function numbersPart(comparison: Comparison): Content {
  const { numbers, unlisted_numbers, differences } = comparison;
  const cards = numbers.filter(({ differing }) => differing > 0).map((set) => numberCard(set, comparison));
  if (cards.length === 0) return false;
  const further = cards.slice(OPEN_SETS);
  const examples = differences.filter(({ source }) => source === 'numbers');
  return html`<h3>Numbers</h3>${describePassing(comparison).map((line) => html`<p>It ${unbroken(line)}.</p>`)}
${cards.slice(0, OPEN_SETS)}
${further.length > 0 && folded(`Show ${plural(further.length, 'more set that differs', 'more sets that differ')}`, further)}
${unlisted_numbers > 0 && note(`${plural(unlisted_numbers, 'more set of numbers differs', 'more sets of numbers differ')}.`)}
${examples.length > 0 && folded(`Show ${plural(examples.length, 'differing value')}`, valueTable(examples))}`;
}

/** Where the files differ, what is green must not hide why. */
function toleratedPart(comparison: Comparison): Content {
  const { identical, numbers, images = [] } = comparison;
  const cards = [
    ...images.filter(({ passing }) => !passing).map(imageCard),
    ...numbers.filter(({ differing }) => differing === 0).map((set) => numberCard(set, comparison)),
  ];
  return identical || cards.length === 0 ? cards : folded('Show what is within tolerance', cards);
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
<h2>${unbroken(headline(comparison))}</h2>
${similarity !== null && html`<p>Similarity Index: ${similarity.toFixed(2)}</p>`}
${[...warnings, ...advice].map((warning) => html`<p class="warning"><strong>Warning:</strong> ${unbroken(warning)}</p>`)}
${comparison.images?.filter(({ passing }) => passing).map(imageCard)}
${othersPart(comparison)}${numbersPart(comparison)}${linesPart(comparison)}${remainder(comparison)}
${describeBlindSpots(comparison).map((line) => html`<p><strong>Note:</strong> ${unbroken(line)}</p>`)}${toleratedPart(comparison)}
</section>`;
}
