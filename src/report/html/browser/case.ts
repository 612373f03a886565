// What a case shows when it is open.
import { flakyRate } from '../../../history/describe.ts';
import type { Archive } from '../../../results/types.ts';
import { firstLine, formatBytes, formatSeconds, plural } from '../../../text/format.ts';
import { usageCells } from '../../resources.ts';
import { type Content, folded, type Html, html, trusted } from '../html.ts';
import { unbroken } from '../numbers.ts';
import type { ShownAttempt, ShownCase, ShownFinding } from '../report-data.ts';
import { joined, labelOf, problemBlock, type Tone, toneOf } from './parts.ts';
import { caseFigures } from './trends.ts';

/** A comparison shows most of what its message says, so that is folded away. */
function findingBlock({ markup, ...finding }: ShownFinding, tone: Tone): Html {
  if (markup === undefined) return problemBlock(finding, tone);
  return html`${problemBlock({ ...finding, message: firstLine(finding.message) }, tone)}${trusted(markup)}
${folded('The whole message', text(finding.message))}`;
}

/** A browser drops the first line end in a `pre`, so one is given. */
const text = (content: string): Html => html`<pre class="text">\n${unbroken(content.trimEnd())}</pre>`;
const titled = (title: string, content = ''): Content =>
  content.trim() !== '' && html`<h3>${title}</h3>${text(content)}`;
const exitCode = (code: number | null) => code !== null && (code < 0 ? `signal ${-code}` : `exit code ${code}`);

function attemptBlock({ number, status, started, duration, return_code, failures = [], output }: ShownAttempt): Html {
  const facts = joined([exitCode(return_code), `${formatSeconds(duration)} from ${formatSeconds(started)}`]);
  const head = html`Attempt ${number}: <b class="${toneOf(status)}">${status}</b> · ${unbroken(facts)}`;
  if (failures.length === 0 && !output) return html`<p class="muted">${head}</p>`;
  return folded(head, [failures.map((failure) => findingBlock(failure, 'bad')), titled('Output', output)]);
}

function factsOf(result: ShownCase): string {
  const { file, line, return_code, cores, attempts, history, cause } = result;
  const [memory, cpu] = usageCells(result);
  return joined([
    `${file}:${line}`,
    exitCode(return_code),
    attempts[0] && `${plural(cores, 'core')} from ${formatSeconds(attempts[0].started)}`,
    memory && `peak memory ${memory}`,
    cpu && `CPU time ${cpu}`,
    cause?.isNew !== undefined && (cause.isNew ? 'a new failure' : 'failed last time too'),
    history && history.flaky_runs > 0 && `flaky in ${flakyRate(history)}`,
  ]);
}

function zipNote({ path, bytes, left_out, artifact }: Archive): Html {
  const url = artifact?.url ?? '';
  const zip = /^https?:\/\//.test(url) ? html`<a href="${url}">${artifact?.name}</a>` : html`<code>${path}</code>`;
  return html`<p class="muted">Zip: ${zip} (${formatBytes(bytes)})</p>${titled('Left out of the zip', left_out.join('\n'))}`;
}

const commandBlock = (result: ShownCase, key: 'rerun' | 'accept'): Html =>
  html`<div class="rerun">${text(result[key] ?? '')}<button data-copy="${key}" aria-live="polite">Copy</button></div>`;

export function caseBody(result: ShownCase): Html {
  const { description, message, failures, warnings, notes = [], attempts, archive, abridged } = result;
  const tone = toneOf(labelOf(result));
  return html`<p class="muted">${unbroken(factsOf(result))}</p>${description && html`<p>${description}</p>`}
${message && problemBlock({ message }, tone)}${failures.map((failure) => findingBlock(failure, tone))}
${warnings.map((warning) => problemBlock({ ...warning, message: `Warning: ${warning.message}` }, 'warn'))}
${abridged && html`<p class="muted">This page had no room for more of this case. All of it is in results.json.</p>`}
<div class="output">${titled('Output', result.output)}</div>
${notes.length > 0 && html`<h3>Notes</h3>${notes.map((note) => problemBlock(note, 'muted'))}`}
${titled('Updated baselines', result.updated_baselines?.join('\n'))}
${attempts.length > 1 && html`<h3>Attempts</h3>${attempts.map(attemptBlock)}`}${caseFigures(result)}
<h3>Rerun</h3>${commandBlock(result, 'rerun')}
${result.accept && html`<h3>Accept</h3>${commandBlock(result, 'accept')}<p class="muted">On another machine, add the path of the case's zip.</p>`}
${result.command && folded('The commands that ran', text(result.command))}
${archive && zipNote(archive)}`;
}
