// Small pieces that several parts of the page use.
import type { Problem } from '../../../errors.ts';
import { failsRun } from '../../../results/totals.ts';
import type { Status } from '../../../results/types.ts';
import { type Content, type Html, html } from '../html.ts';

/** The class that gives a colour. */
export type Tone = 'good' | 'bad' | 'warn' | 'muted';

export type Label = Status | 'flaky';

export function labelOf({ status, flaky }: { readonly status: Status; readonly flaky?: boolean }): Label {
  return flaky && status === 'passed' ? 'flaky' : status;
}

export function toneOf(label: Label): Tone {
  if (label === 'flaky' || label === 'inspect') return 'warn';
  if (label === 'passed') return 'good';
  return failsRun(label) ? 'bad' : 'muted';
}

export function joined(facts: readonly (string | false | undefined)[]): string {
  return facts.filter(Boolean).join(' · ');
}

export function problemBlock({ file, line, message }: Problem, tone: Tone): Html {
  const place = file !== undefined && html`<code>${file}${line !== undefined && `:${line}`}</code>`;
  return html`<div class="finding ${tone}">${place}<pre>\n${message.trimEnd()}</pre></div>`;
}

export function table(head: readonly string[], rows: readonly (readonly Content[])[]): Html {
  return html`<div class="wide"><table class="figures"><thead><tr>${head.map((cell) => html`<th>${cell}</th>`)}</tr></thead>
<tbody>${rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody></table></div>`;
}

export function element<Kind extends Element>(
  selector: string,
  kind: new () => Kind,
  within: ParentNode = document,
): Kind {
  const found = within.querySelector(selector);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${selector}`);
}

/** Calls `act` with the value of `attribute` when an element that has it is clicked, now or later. */
export function onClick(attribute: string, act: (value: string, target: Element) => void): void {
  document.addEventListener('click', (event) => {
    const target = event.target instanceof Element && event.target.closest(`[${attribute}]`);
    if (target) act(target.getAttribute(attribute) ?? '', target);
  });
}
