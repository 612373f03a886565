import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  runSuite
} from "./chunk-HGZRGCWX.js";
import "./chunk-VQUWY2PJ.js";
import "./chunk-E44M6FUE.js";
import "./chunk-GS7AWYHG.js";
import "./chunk-ASEF2TKY.js";
import "./chunk-V3V4L4YS.js";
import "./chunk-AJPZ5KYW.js";
import "./chunk-JNPRPJF4.js";
import "./chunk-G5DQKQKG.js";
import "./chunk-DDZZSPSW.js";
import "./chunk-YFT5HEDN.js";
import "./chunk-KYANDTUJ.js";
import "./chunk-W6P3TZBG.js";
import "./chunk-HWPFIQJO.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-P54RT7BU.js";
import "./chunk-GYQKDWX5.js";
import "./chunk-3WRUBAGL.js";
import "./chunk-MMZPB4MB.js";
import "./chunk-RQ6C65CV.js";
import "./chunk-CZ6JFNRQ.js";
import "./chunk-LMUU6SFK.js";
import "./chunk-VOIL5R24.js";
import "./chunk-HFL3ZKU5.js";
import "./chunk-B6AV3234.js";
import "./chunk-JH376VMY.js";
import "./chunk-24XH33BB.js";
import "./chunk-WL62EZNY.js";
import "./chunk-XYC3NG2N.js";
import "./chunk-Q2WZQUTM.js";
import "./chunk-G6GMMS6M.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QDFUMV3C.js";
import "./chunk-LV4CWAE3.js";
import "./chunk-DL27FTZL.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  runSuite
};
