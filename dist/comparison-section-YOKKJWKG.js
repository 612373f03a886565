import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  comparisonSection
} from "./chunk-LNNQKWCN.js";
import "./chunk-4QMEZY46.js";
import "./chunk-23UBIXGT.js";
import "./chunk-LMUXCZ7W.js";
import "./chunk-INZ2SRZ2.js";
import "./chunk-P23ZAHRJ.js";
import "./chunk-RCERDZPE.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";
export {
  comparisonSection
};
