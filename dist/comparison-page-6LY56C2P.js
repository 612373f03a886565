import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  comparisonSection
} from "./chunk-GET2XIVO.js";
import {
  renderPage
} from "./chunk-3F43NW4U.js";
import {
  html
} from "./chunk-CEFF6RIG.js";
import "./chunk-23UBIXGT.js";
import "./chunk-LMUU6SFK.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-B6AV3234.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-5BIARSMU.js";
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
