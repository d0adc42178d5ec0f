import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../dsp/input-error.ts';
import { SITE_INDEX, staticSiteFiles } from '../../experiments/listening/site.ts';
import { testPieces } from '../../experiments/listening/test-file.ts';
import { readBuilt, readTestFile, writeFolder } from './files.ts';

export async function writeSite(path: string, folder: string): Promise<void> {
  if (existsSync(join(folder, 'index.html')) && !existsSync(join(folder, SITE_INDEX))) {
    throw new InputError(`${folder} holds another site. Choose another folder.`);
  }
  await writeFolder(folder, await staticSiteFiles(readBuilt, testPieces(await readTestFile(path))));
  console.log(`Wrote ${folder}. Put it on any web host; listeners save a file to hand back.`);
}
