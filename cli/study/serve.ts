import { access, constants } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { InputError } from '../../dsp/input-error.ts';
import { listenerPageFiles } from '../../experiments/listening/site.ts';
import { causeOf } from '../file-errors.ts';
import { listen } from '../listen.ts';
import { inform, warn } from '../messages.ts';
import { makeFolder } from '../output/folder.ts';
import { readBuilt, readTestFile } from './files.ts';
import { createStudyServer } from './server.ts';
import { SittingFolder } from './sitting-folder.ts';

export interface ServeFlags {
  results: string;
  port?: number;
  host: string;
}

/** A listener resumes by the address, so the port stays the same whenever it is free. */
const USUAL_PORT = 7428;

export async function serveStudy(path: string, { results, port, host }: ServeFlags): Promise<void> {
  // Node would take an empty host for every network.
  if (host.trim() === '') throw new InputError('Give --host an address.');
  const test = await readTestFile(path);
  const page = await listenerPageFiles(readBuilt);
  makeFolder(results);
  await access(results, constants.W_OK).catch((thrown) => {
    throw new InputError(`Cannot write to ${results}. ${causeOf(thrown)}`);
  });
  const sittings = new SittingFolder(results, test.description);
  const server = createStudyServer({ test, sittings, page, log: inform });
  const bound = await listen(server, host, port, USUAL_PORT);
  if (!/^(127\.|::1$)/.test(bound.address)) {
    warn('Anyone who can reach this address can take the test, and plain HTTP is not encrypted.');
  }
  for (const name of namesOf(bound, host)) {
    console.log(`Listeners go to http://${name.includes(':') ? `[${name}]` : name}:${bound.port}/`);
  }
  console.log(`Answers are stored in ${results} (Ctrl+C stops the server)`);
}

/** The address of every network is none that a listener could type. */
function namesOf({ address }: AddressInfo, host: string): string[] {
  if (address !== '0.0.0.0' && address !== '::') return [host];
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family }) => family === 'IPv4')
    .sort((a, b) => Number(a.internal) - Number(b.internal))
    .map((each) => each.address);
}
