import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  loadSuite
} from "./chunk-HDEDMIMM.js";
import "./chunk-VZOQP6FQ.js";
import "./chunk-MAICUMNA.js";
import "./chunk-ONTKXFGQ.js";
import "./chunk-ZGDHW7SV.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-IMNASIUB.js";
import "./chunk-5BIARSMU.js";
import "./chunk-O45KVECZ.js";
import "./chunk-E6AZRTMP.js";
export {
  loadSuite
};
