import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  probeText
} from "./chunk-G5DQKQKG.js";
import "./chunk-DDZZSPSW.js";
import "./chunk-RQ6C65CV.js";
import "./chunk-CZ6JFNRQ.js";
import "./chunk-LMUU6SFK.js";
import "./chunk-VOIL5R24.js";
import "./chunk-WL62EZNY.js";
import "./chunk-XYC3NG2N.js";
import "./chunk-G6GMMS6M.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QDFUMV3C.js";
import "./chunk-5BIARSMU.js";
import "./chunk-E6AZRTMP.js";
export {
  probeText
};
