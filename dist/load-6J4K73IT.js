import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  loadSuite
} from "./chunk-EPTB2AII.js";
import "./chunk-P3FMM3NR.js";
import "./chunk-MAICUMNA.js";
import "./chunk-ONTKXFGQ.js";
import "./chunk-ZGDHW7SV.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-NKTSWAKG.js";
import "./chunk-5BIARSMU.js";
import "./chunk-O45KVECZ.js";
import "./chunk-E6AZRTMP.js";
export {
  loadSuite
};
