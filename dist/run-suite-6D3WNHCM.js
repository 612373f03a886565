import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  runSuite
} from "./chunk-TAFWRYQX.js";
import "./chunk-L2HJR4ZR.js";
import "./chunk-BBC3WOZV.js";
import "./chunk-JKSLAZW4.js";
import "./chunk-DXDLA5KM.js";
import "./chunk-R6S2HI4L.js";
import "./chunk-2GRDMMJN.js";
import "./chunk-B6AV3234.js";
import "./chunk-W56RPZ55.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-NIJFVWUW.js";
import "./chunk-7ZPCXDXL.js";
import "./chunk-LV4CWAE3.js";
import "./chunk-DL27FTZL.js";
import "./chunk-5CSAQMMX.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-BXGCRXKT.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-IBXU6WOE.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  runSuite
};
