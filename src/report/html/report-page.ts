import { readFile } from 'node:fs/promises';
import { bundleFile } from '../../bundle-file.ts';
import { allSkippedWarning } from '../../results/totals.ts';
import type { RunResults } from '../../results/types.ts';
import { formatCount, plural } from '../../text/format.ts';
import { abridge } from './abridge.ts';
import { html, trusted } from './html.ts';
import { renderPage } from './page.ts';
import { DATA_ID } from './report-data.ts';
import { REPORT_STYLE } from './report-style.ts';

function verdict({ conclusion, total, passed, failed, errors, details }: RunResults): string {
  if (failed > 0) return `${formatCount(failed)} of ${plural(total, 'case')} failed`;
  if (conclusion === 'failure') return `The run failed with ${plural(errors.length, 'error')}`;
  if (allSkippedWarning(details).length > 0) return 'Nothing was tested: every case was skipped';
  return total === 0 ? 'No cases ran' : `${formatCount(passed)} of ${plural(total, 'case')} passed`;
}

/** A script's tag or a comment would change where the element ends, and `##[` would be a command in a runner's log. */
function embeddable(data: unknown): string {
  return JSON.stringify(data)
    .replace(/<(?=!--|\/?script)/gi, '\\u003c')
    .replaceAll('##[', '##\\u005b');
}

export async function renderReport(results: RunResults): Promise<string> {
  // A browser reads every line end as \n before it checks the script's hash.
  const script = (await readFile(bundleFile('report-browser.js'), 'utf8')).replaceAll('\r\n', '\n');
  const title = verdict(results);
  const body = html`<h1 class="${results.conclusion === 'success' ? 'good' : 'bad'}">${title}</h1>
<noscript><p>This page needs JavaScript to list the cases. They are also in results.json and junit.xml.</p></noscript>
<script type="application/json" id="${DATA_ID}">${trusted(embeddable(await abridge(results)))}</script>`;
  return renderPage(`${title} · cli-test`, body, { style: REPORT_STYLE, script });
}
