import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  addedOptions,
  loadFileTypes,
  withComparers
} from "./chunk-J5WRMQSQ.js";
import "./chunk-LTMNUX37.js";
import "./chunk-VGZRMNWJ.js";
import "./chunk-NNYE5I4N.js";
import "./chunk-O4UQ3A5G.js";
import "./chunk-CB2N66DR.js";
import "./chunk-ZDJ2A5RI.js";
import "./chunk-WCACGYIN.js";
import "./chunk-QSHL4BIP.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  addedOptions,
  loadFileTypes,
  withComparers
};
