import { join } from 'node:path';
import { renderReport } from '../../src/report/html/report-page.ts';
import { openPage } from './browser.ts';
import { sandbox } from './sandbox.ts';

export const open = async (results, options?) =>
  openPage(join(sandbox({ 'report.html': await renderReport(results) }), 'report.html'), options);

/** Of the cases in the table. */
export const names = (page) => page.locator('.case .name bdi').allTextContents();

export const overflows = (page) => page.evaluate(() => document.documentElement.scrollWidth > window.innerWidth);
