#!/usr/bin/env node
import { bytecodeFor, compile, start } from './compiled.js';

start(compile(bytecodeFor(process.argv[2])));
