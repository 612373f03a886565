import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  runSuite
} from "./chunk-BHFHF7ZB.js";
import "./chunk-GKQKGJFJ.js";
import "./chunk-XRDONOSW.js";
import "./chunk-JKSLAZW4.js";
import "./chunk-2XKCRAUL.js";
import "./chunk-IJWQEVEC.js";
import "./chunk-3QSEBN2T.js";
import "./chunk-B6AV3234.js";
import "./chunk-E3VERJQU.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-2YAPTWSC.js";
import "./chunk-7ZPCXDXL.js";
import "./chunk-LV4CWAE3.js";
import "./chunk-DL27FTZL.js";
import "./chunk-5CSAQMMX.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-C2NKUQWR.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-MQTXVM5Q.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  runSuite
};
