#!/usr/bin/env node
import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  compareCommand,
  runProgram
} from "./chunk-YEUKGU4A.js";
import "./chunk-5E5QZUON.js";
import "./chunk-B6AV3234.js";
import "./chunk-JH376VMY.js";
import "./chunk-24XH33BB.js";
import "./chunk-RPAAFARS.js";
import "./chunk-WL62EZNY.js";
import "./chunk-XYC3NG2N.js";
import "./chunk-Q2WZQUTM.js";
import "./chunk-G6GMMS6M.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QDFUMV3C.js";
import "./chunk-U5V4ZOU3.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";

// src/cli/compare-files.ts
await runProgram(compareCommand("compare-files"));
