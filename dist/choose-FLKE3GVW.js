import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  chooseCases
} from "./chunk-AU6TEO6V.js";
import "./chunk-SBKY4KHE.js";
import "./chunk-C6JH2GPZ.js";
import "./chunk-W3EGERU4.js";
import "./chunk-GIQE3GAF.js";
import "./chunk-IL2B66RB.js";
import "./chunk-PI4F6552.js";
import "./chunk-7D2YHNDL.js";
import "./chunk-ATM6QAIZ.js";
import "./chunk-A7NXDXYP.js";
import "./chunk-Y3USYA2J.js";
import "./chunk-JCX34RC2.js";
import "./chunk-EY4ING2D.js";
import "./chunk-W6P3TZBG.js";
import "./chunk-TW66A7PB.js";
import "./chunk-HWPFIQJO.js";
import "./chunk-FJ3Q55FT.js";
import "./chunk-LMUU6SFK.js";
import "./chunk-VOIL5R24.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-3WRUBAGL.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-R2QW34GT.js";
import "./chunk-ZLA42VDU.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-QGYRA3YS.js";
import "./chunk-DAJU5VFJ.js";
import "./chunk-B6AV3234.js";
import "./chunk-B62P7YXH.js";
import "./chunk-4OGCDNWR.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import "./chunk-UVBAGCAO.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-LV4CWAE3.js";
import "./chunk-DL27FTZL.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";
export {
  chooseCases
};
