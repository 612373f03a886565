import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  addedOptions,
  loadFileTypes,
  withComparers
} from "./chunk-A7NXDXYP.js";
import "./chunk-QGYRA3YS.js";
import "./chunk-DAJU5VFJ.js";
import "./chunk-B62P7YXH.js";
import "./chunk-4OGCDNWR.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import "./chunk-UVBAGCAO.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  addedOptions,
  loadFileTypes,
  withComparers
};
