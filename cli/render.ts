import { closeSync, openSync } from 'node:fs';
import type { Command } from 'commander';
import type { SoundDocument } from '../dsp/document.ts';
import { InputError } from '../dsp/input-error.ts';
import { causeOf } from './file-errors.ts';
import { addOutputFlags, checkOutput, renderToFile, type OutputFlags } from './output.ts';
import { byteSourceOfFile } from './read-sound.ts';
import { allocateShared } from './threads/render-on-threads.ts';

export function addRender(program: Command): void {
  const command = program
    .command('render')
    .description('write the result of a project that was saved in the app')
    .argument('<project>', 'the .phasebrush file to read');
  addOutputFlags(command);
  command.action(async (path: string, flags: OutputFlags) => {
    await checkOutput(flags);
    await renderToFile(await readProjectFile(path), flags, []);
  });
}

async function readProjectFile(path: string): Promise<SoundDocument> {
  const { readProject } = await import('../dsp/project/project-file.ts');
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return await readProject(byteSourceOfFile(descriptor), allocateShared);
  } catch (thrown) {
    throw new InputError(`Cannot read ${path}. ${causeOf(thrown)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
