import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  selectCases
} from "./chunk-4CJBMAQ7.js";
import "./chunk-EQSLTCGK.js";
import "./chunk-UMPAMI3D.js";
import "./chunk-BFQQMZHS.js";
import "./chunk-UVBAGCAO.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";
export {
  selectCases
};
