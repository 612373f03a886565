import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  runSuite
} from "./chunk-X63RQW4P.js";
import "./chunk-OF4CAKWK.js";
import "./chunk-E44M6FUE.js";
import "./chunk-J5WRMQSQ.js";
import "./chunk-QTSQ4AVS.js";
import "./chunk-P54RT7BU.js";
import "./chunk-TRJ5KQ44.js";
import "./chunk-EO3GUNDQ.js";
import "./chunk-LWBMF4LG.js";
import "./chunk-LMUU6SFK.js";
import "./chunk-VOIL5R24.js";
import "./chunk-B6AV3234.js";
import "./chunk-LTMNUX37.js";
import "./chunk-VGZRMNWJ.js";
import "./chunk-NNYE5I4N.js";
import "./chunk-O4UQ3A5G.js";
import "./chunk-CB2N66DR.js";
import "./chunk-ZDJ2A5RI.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-DL27FTZL.js";
import "./chunk-LV4CWAE3.js";
import "./chunk-WCACGYIN.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-F426O65C.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QSHL4BIP.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  runSuite
};
