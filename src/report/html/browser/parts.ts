// Small pieces that several parts of the page use.
import type { Problem } from '../../../errors.ts';
import { failsRun } from '../../../results/totals.ts';
import type { Status } from '../../../results/types.ts';
import { type Content, type Html, html } from '../html.ts';
import { unbroken } from '../numbers.ts';
import type { ShownCase } from '../report-data.ts';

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

export function caseLink({ id }: ShownCase, index: number): Html {
  return html`<button class="link" data-show="${index}"><bdi>${id}</bdi></button>`;
}

export function problemBlock({ file, line, message }: Problem, tone: Tone): Html {
  const place = file !== undefined && html`<code>${file}${line !== undefined && `:${line}`}</code>`;
  return html`<div class="finding ${tone}">${place}<pre>\n${unbroken(message.trimEnd())}</pre></div>`;
}

export function table(head: readonly string[], rows: readonly (readonly Content[])[]): Html {
  return html`<div class="wide"><table class="figures"><thead><tr>${head.map((cell) => html`<th>${cell}</th>`)}</tr></thead>
<tbody>${rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${typeof cell === 'string' ? unbroken(cell) : cell}</td>`)}</tr>`)}</tbody></table></div>`;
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

type Action = (value: string, target: Element) => void;

/** A click on an element with `data-NAME`, now or later, calls the action of that name. The innermost element wins. */
export function onClicks(actions: Readonly<Record<string, Action>>): void {
  const selector = Object.keys(actions)
    .map((name) => `[data-${name}]`)
    .join();
  document.addEventListener('click', (event) => {
    const target = event.target instanceof Element && event.target.closest<HTMLElement>(selector);
    // Selecting a name to copy it ends in a click too.
    const selection = getSelection();
    const hasSelected = event.detail > 0 && selection?.type === 'Range';
    if (!target || (hasSelected && !target.matches('button') && target.contains(selection.anchorNode))) return;
    for (const [name, value = ''] of Object.entries(target.dataset)) actions[name]?.(value, target);
  });
}
