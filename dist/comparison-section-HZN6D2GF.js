import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  comparisonSection
} from "./chunk-GET2XIVO.js";
import "./chunk-CEFF6RIG.js";
import "./chunk-23UBIXGT.js";
import "./chunk-LMUU6SFK.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-B6AV3234.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-5BIARSMU.js";
import "./chunk-E6AZRTMP.js";
export {
  comparisonSection
};
