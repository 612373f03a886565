import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  consoleReporter
} from "./chunk-UV3DFDOT.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-DI47UWXY.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-RPAAFARS.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-NKTSWAKG.js";
import "./chunk-5BIARSMU.js";
import "./chunk-O45KVECZ.js";
import "./chunk-E6AZRTMP.js";
export {
  consoleReporter
};
