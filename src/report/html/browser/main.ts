// The script of report.html.
import { printable } from '../../../text/printable.ts';
import { DATA_ID, type ReportData } from '../report-data.ts';
import { layout, tagsOf } from './layout.ts';
import { CaseList } from './list.ts';
import { groupKey } from './overview.ts';
import { element, onClicks } from './parts.ts';

const COPIED_MS = 2000;

// Written together with this script, by the same version.
const data: ReportData = JSON.parse(element(`#${DATA_ID}`, HTMLScriptElement).text);
element('main', HTMLElement).insertAdjacentHTML('beforeend', layout(data).toString());

const list = new CaseList(data.details);
const tags = tagsOf(data);
const search = element('#search', HTMLInputElement);
const tagChoice = element('#tag', HTMLSelectElement);
const chosenCause = element('#chosen-cause', HTMLElement);
let only = '';

function applyFilters(): void {
  for (const choice of document.querySelectorAll<HTMLElement>('[data-only]')) {
    const button = choice.matches('[aria-pressed]') ? choice : choice.querySelector('[aria-pressed]');
    button?.setAttribute('aria-pressed', String(choice.dataset.only === only));
  }
  const group = data.overview.groups.find((_, index) => groupKey(index) === only);
  chosenCause.hidden = !group;
  element('bdi', HTMLElement, chosenCause).textContent = printable(group?.title ?? '');
  list.filter({ search: search.value, only, tag: tags[tagChoice.selectedIndex - 1]?.[0] });
}

function showOnly(chosen: string): void {
  only = chosen;
  search.value = '';
  tagChoice.selectedIndex = 0;
  applyFilters();
}

/** A status narrows the other filters. A cause replaces them, and is far from the table. */
function choose(chosen: string, target: Element): void {
  if (chosen === only || !target.closest('#causes')) {
    only = chosen === only ? '' : chosen;
    applyFilters();
    return;
  }
  showOnly(chosen);
  element('#list', HTMLElement).scrollIntoView();
  element('button', HTMLElement, chosenCause).focus();
}

/** Where the browser keeps the clipboard from the page, the command is selected instead. */
async function copyCommand(key: string, button: Element): Promise<void> {
  const index = Number(button.closest<HTMLElement>('[data-index]')?.dataset.index);
  try {
    await navigator.clipboard.writeText(data.details[index]?.[key === 'accept' ? key : 'rerun'] ?? '');
    button.textContent = 'Copied';
  } catch {
    getSelection()?.selectAllChildren(button.previousElementSibling ?? button);
    button.textContent = 'Selected';
  }
  setTimeout(() => button.replaceChildren('Copy'), COPIED_MS);
}

search.addEventListener('input', applyFilters);
tagChoice.addEventListener('change', applyFilters);
onClicks({
  only: choose,
  sort: (column) => list.sort(column),
  toggle: (index) => list.toggle(Number(index)),
  turn: (pages) => list.turn(Number(pages)),
  copy: copyCommand,
  show: (index) => {
    showOnly('');
    list.reveal(Number(index));
  },
});
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  search.focus();
});
applyFilters();
