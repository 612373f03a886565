// The script of report.html.
import { DATA_ID, type ReportData } from '../report-data.ts';
import { CaseList } from './list.ts';
import { overview, tagsOf } from './overview.ts';
import { element, onClick } from './parts.ts';

const COPIED_MS = 2000;

// Written together with this script, by the same version.
const data: ReportData = JSON.parse(element(`#${DATA_ID}`, HTMLScriptElement).text);
element('main', HTMLElement).insertAdjacentHTML('beforeend', overview(data).toString());

const list = new CaseList(data.details);
const tags = tagsOf(data);
const search = element('#search', HTMLInputElement);
const tagChoice = element('#tag', HTMLSelectElement);
let status = '';

function applyFilters(): void {
  for (const button of document.querySelectorAll<HTMLElement>('[data-status]')) {
    button.setAttribute('aria-pressed', String(button.dataset.status === status));
  }
  list.filter({ search: search.value, status, tag: tags[tagChoice.selectedIndex - 1]?.[0] });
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
onClick('data-status', (chosen) => {
  status = chosen === status ? '' : chosen;
  applyFilters();
});
onClick('data-turn', (pages) => list.turn(Number(pages)));
onClick('data-copy', copyCommand);
onClick('data-show', (index) => {
  status = '';
  search.value = '';
  tagChoice.selectedIndex = 0;
  applyFilters();
  list.reveal(Number(index));
});
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  search.focus();
});
applyFilters();
