#!/usr/bin/env node
import { Command } from 'commander';
import { description, version } from '../package.json';
import { messageOf } from '../dsp/input-error.ts';
import { addCommands } from './commands/commands.ts';
import { refuse } from './messages.ts';

const program = new Command('phasebrush')
  .description(description)
  .version(version)
  .enablePositionalOptions()
  .configureOutput({ outputError: (text) => refuse(text.replace(/^error: /, '')) });

await addCommands(program, process.argv[2]);

try {
  await program.parseAsync();
} catch (thrown) {
  refuse(messageOf(thrown));
}
