#!/usr/bin/env node
import { run } from './run.ts';

// A write that fails is told through its callback. Unheard, the event would end the process with a stack.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

process.exitCode = await run(process.argv.slice(2));
