import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  consoleReporter
} from "./chunk-JM4KU6JD.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-C2NKUQWR.js";
import "./chunk-RPAAFARS.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-MQTXVM5Q.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  consoleReporter
};
