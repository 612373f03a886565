import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  probeText
} from "./chunk-QTSQ4AVS.js";
import "./chunk-EO3GUNDQ.js";
import "./chunk-LWBMF4LG.js";
import "./chunk-LMUU6SFK.js";
import "./chunk-VOIL5R24.js";
import "./chunk-O4UQ3A5G.js";
import "./chunk-CB2N66DR.js";
import "./chunk-ZDJ2A5RI.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QSHL4BIP.js";
import "./chunk-5BIARSMU.js";
import "./chunk-E6AZRTMP.js";
export {
  probeText
};
