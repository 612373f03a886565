import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  consoleReporter
} from "./chunk-AB4XAKO7.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-F426O65C.js";
import "./chunk-RPAAFARS.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QSHL4BIP.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  consoleReporter
};
