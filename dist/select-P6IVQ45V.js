import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  selectCases
} from "./chunk-PI4F6552.js";
import "./chunk-7D2YHNDL.js";
import "./chunk-4OGCDNWR.js";
import "./chunk-UVBAGCAO.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  selectCases
};
