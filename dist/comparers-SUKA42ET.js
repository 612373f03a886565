import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  addedOptions,
  loadFileTypes,
  withComparers
} from "./chunk-YFT5HEDN.js";
import "./chunk-JH376VMY.js";
import "./chunk-24XH33BB.js";
import "./chunk-WL62EZNY.js";
import "./chunk-XYC3NG2N.js";
import "./chunk-Q2WZQUTM.js";
import "./chunk-G6GMMS6M.js";
import "./chunk-QDFUMV3C.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  addedOptions,
  loadFileTypes,
  withComparers
};
