import type { Comparison } from '../../compare/types.ts';
import { comparisonSection } from './comparison-section.ts';
import { html } from './html.ts';
import { renderPage } from './page.ts';

export function renderComparisonPage(comparison: Comparison): string {
  const { identical, baseline, actual } = comparison;
  const verdict = identical ? 'Files are identical.' : 'Files are different.';
  return renderPage(
    `${actual} against ${baseline}`,
    html`<h1 class="${identical ? 'good' : 'bad'}">${verdict}</h1>${comparisonSection(comparison)}`,
  );
}
