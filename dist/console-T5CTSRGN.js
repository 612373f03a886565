import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  consoleReporter
} from "./chunk-KYFFB7UY.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-BXGCRXKT.js";
import "./chunk-RPAAFARS.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-IBXU6WOE.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  consoleReporter
};
