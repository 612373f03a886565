import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  mergeLegs
} from "./chunk-RD77QXQJ.js";
import "./chunk-VQUWY2PJ.js";
import "./chunk-AJPZ5KYW.js";
import "./chunk-KYANDTUJ.js";
import "./chunk-HWPFIQJO.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-3WRUBAGL.js";
import "./chunk-MMZPB4MB.js";
import "./chunk-HFL3ZKU5.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QDFUMV3C.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  mergeLegs
};
