import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  consoleReporter,
  streamReporter
} from "./chunk-3DAGP3T7.js";
import "./chunk-MSQMZZFC.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-WJBYT27R.js";
import "./chunk-K4G25NB3.js";
import "./chunk-RPAAFARS.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  consoleReporter,
  streamReporter
};
