import type { Command } from 'commander';
import type { SoundDocument } from '../../document/document.ts';
import type { OutputFlags } from '../output/format.ts';
import { addOutputFlags, checkOutput, printWritten, writeResult } from '../output/write-result.ts';
import { withFile } from '../read-file.ts';
import { allocateShared } from '../disk-sound.ts';

export function addRender(program: Command): void {
  const command = program
    .command('render')
    .description('write the result of a project that was saved in the app')
    .argument('<project>', 'the .phasebrush file to read');
  addOutputFlags(command);
  command.action(async (path: string, flags: OutputFlags) => {
    await checkOutput(flags);
    printWritten(await writeResult({ document: await readProjectFile(path) }, flags), flags);
  });
}

async function readProjectFile(path: string): Promise<SoundDocument> {
  const { readProject } = await import('../../document/project/project-file.ts');
  return withFile(path, (file) => readProject(file, allocateShared));
}
