#!/usr/bin/env node
import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  compareCommand,
  runProgram
} from "./chunk-ONJQJVMQ.js";
import "./chunk-DVHYBVEI.js";
import "./chunk-U5V4ZOU3.js";
import "./chunk-SKB2NHAE.js";
import "./chunk-SGVTMUFB.js";
import "./chunk-K4G25NB3.js";
import "./chunk-34LGUGDF.js";
import "./chunk-INZ2SRZ2.js";
import "./chunk-7E2BZN4J.js";
import "./chunk-P23ZAHRJ.js";
import "./chunk-RCERDZPE.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/cli/compare-files.ts
await runProgram(compareCommand("compare-files"));
