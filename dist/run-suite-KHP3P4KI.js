import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  runSuite
} from "./chunk-TQSY4OWP.js";
import "./chunk-TEB4G74Z.js";
import "./chunk-HDEDMIMM.js";
import "./chunk-2ORLOY24.js";
import "./chunk-VZOQP6FQ.js";
import "./chunk-MAICUMNA.js";
import "./chunk-DL27FTZL.js";
import "./chunk-ONTKXFGQ.js";
import "./chunk-ZGDHW7SV.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-JWWYTIX2.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-IMNASIUB.js";
import "./chunk-5BIARSMU.js";
import "./chunk-O45KVECZ.js";
import "./chunk-E6AZRTMP.js";
export {
  runSuite
};
