import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  lastNumber,
  value
} from "./chunk-JCX34RC2.js";
import "./chunk-EY4ING2D.js";
import "./chunk-FJ3Q55FT.js";
import "./chunk-LMUU6SFK.js";
import "./chunk-VOIL5R24.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-B62P7YXH.js";
import "./chunk-4OGCDNWR.js";
import "./chunk-VB4EWLPP.js";
import "./chunk-UVBAGCAO.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-5BIARSMU.js";
import "./chunk-E6AZRTMP.js";
export {
  lastNumber,
  value
};
