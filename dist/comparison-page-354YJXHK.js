import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  comparisonSection
} from "./chunk-LNNQKWCN.js";
import {
  renderPage
} from "./chunk-ZE5TAFLI.js";
import {
  html
} from "./chunk-4QMEZY46.js";
import "./chunk-23UBIXGT.js";
import "./chunk-LMUXCZ7W.js";
import "./chunk-INZ2SRZ2.js";
import "./chunk-P23ZAHRJ.js";
import "./chunk-RCERDZPE.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/report/html/comparison-page.ts
function renderComparisonPage(comparison) {
  const { identical, baseline, actual } = comparison;
  const verdict = identical ? "Files are identical." : "Files are different.";
  return renderPage(
    `${actual} against ${baseline}`,
    html`<h1 class="${identical ? "good" : "bad"}">${verdict}</h1>${comparisonSection(comparison)}`
  );
}
export {
  renderComparisonPage
};
