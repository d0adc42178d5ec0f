import { SITE_INDEX, type SiteIndex } from '../../../experiments/listening/site.ts';
import type { Sitting } from '../../../experiments/listening/sitting.ts';
import { readTest } from '../../../experiments/listening/test-file.ts';
import { byteSourceOf } from '../../../formats/byte-source.ts';
import { deviceStorage } from '../../web-storage.ts';
import type { Host } from './host.ts';
import { localHost } from './local-host.ts';
import { remoteHost } from './remote-host.ts';

export async function fetchBytes(path: string): Promise<Uint8Array> {
  const response = await fetch(path, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${path} did not arrive (status ${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
}

/** The host of the listener's page: a study's server, or the test file of a static site. */
export async function siteHost(): Promise<Host> {
  const index: SiteIndex = JSON.parse(new TextDecoder().decode(await fetchBytes(SITE_INDEX)));
  if ('served' in index) return remoteHost(index.served);
  const test = await readTest(byteSourceOf(await fetchBytes(index.testFile)));
  const key = `phasebrush-sitting:${test.description.id}`;
  return localHost(test, deviceStorage.getJson(key) as Sitting | null, {
    async keep(sitting) {
      if (!deviceStorage.setJson(key, sitting)) throw new Error('The storage refuses the sitting.');
    },
  });
}
