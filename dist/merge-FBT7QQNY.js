import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  mergeLegs
} from "./chunk-D2JMUZ5X.js";
import "./chunk-7V5CLEFT.js";
import "./chunk-I5QVQLN4.js";
import "./chunk-QJLGC7QM.js";
import "./chunk-AHOICX4V.js";
import "./chunk-DLFFSVB4.js";
import "./chunk-ATM6QAIZ.js";
import "./chunk-5QRDTMZG.js";
import "./chunk-WWZE7T7U.js";
import "./chunk-TW66A7PB.js";
import "./chunk-HWPFIQJO.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-3WRUBAGL.js";
import "./chunk-WJBYT27R.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-ZLA42VDU.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  mergeLegs
};
