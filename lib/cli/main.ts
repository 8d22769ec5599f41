#!/usr/bin/env node
// All of the library, so that the bundle keeps it in one piece.
import '../index.js';
import { runCommand } from './program.js';

process.exitCode = await runCommand(process.argv.slice(2));
