#!/usr/bin/env node
import { Command } from 'commander';
import { description, version } from '../package.json';
import { messageOf } from '../dsp/input-error.ts';
import { addCompare } from './compare.ts';
import { refuse } from './messages.ts';
import { addRender } from './render.ts';
import { addResynth } from './resynth.ts';
import { addServe } from './serve.ts';

const program = new Command('phasebrush')
  .description(description)
  .version(version)
  .enablePositionalOptions()
  .configureOutput({ outputError: (text) => refuse(text.replace(/^error: /, '')) });

addResynth(program);
addCompare(program);
addRender(program);
addServe(program);

try {
  await program.parseAsync();
} catch (thrown) {
  refuse(messageOf(thrown));
}
