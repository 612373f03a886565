import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  runSuite
} from "./chunk-JR6RZAIL.js";
import "./chunk-QLBMXAW4.js";
import "./chunk-EPTB2AII.js";
import "./chunk-PHBZSFXW.js";
import "./chunk-P3FMM3NR.js";
import "./chunk-MAICUMNA.js";
import "./chunk-DL27FTZL.js";
import "./chunk-ONTKXFGQ.js";
import "./chunk-ZGDHW7SV.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-DI47UWXY.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-NKTSWAKG.js";
import "./chunk-5BIARSMU.js";
import "./chunk-O45KVECZ.js";
import "./chunk-E6AZRTMP.js";
export {
  runSuite
};
