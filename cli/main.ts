#!/usr/bin/env node
import { Command } from 'commander';
import { description, version } from '../package.json';
import { messageOf } from '../dsp/input-error.ts';
import { COMMANDS } from './commands/commands.ts';
import { refuse } from './messages.ts';

const program = new Command('phasebrush')
  .description(description)
  .version(version)
  .enablePositionalOptions()
  .configureOutput({ outputError: (text) => refuse(text.replace(/^error: /, '')) });

for (const addCommand of COMMANDS) addCommand(program);

try {
  await program.parseAsync();
} catch (thrown) {
  refuse(messageOf(thrown));
}
