#!/usr/bin/env node
import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  compareCommand,
  runProgram
} from "./chunk-VRK44HDU.js";
import "./chunk-ADGFTUC2.js";
import "./chunk-K4G25NB3.js";
import "./chunk-RPAAFARS.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QGYRA3YS.js";
import "./chunk-DAJU5VFJ.js";
import "./chunk-B6AV3234.js";
import "./chunk-B62P7YXH.js";
import "./chunk-4OGCDNWR.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import "./chunk-UVBAGCAO.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-U5V4ZOU3.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";

// src/cli/compare-files.ts
await runProgram(compareCommand("compare-files"));
