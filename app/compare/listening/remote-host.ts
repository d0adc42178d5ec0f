import { createStore } from 'zustand';
import type { Introduction } from '../../../experiments/listening/step.ts';
import { readWav } from '../../../formats/audio/wav-reader.ts';
import { deviceStorage } from '../../web-storage.ts';
import { newSecret, type Host, type HostState } from './host.ts';

const RETRY_MS = 1500;
/** For an answer. A sound may take as long as it needs. */
const PATIENCE_MS = 20_000;
const UNREACHABLE = 'The study’s server does not answer. Keep this page open: it goes on trying.';
const NOT_RESUMABLE =
  'The browser’s storage is unavailable, so a reload would start the test anew.';

/** Runs a test that a server holds. The server counts a repeated request once, so all are retried. */
export async function remoteHost(introduction: Introduction): Promise<Host> {
  const key = `phasebrush-secret:${introduction.id}`;
  const known = deviceStorage.getJson(key);
  let secret = typeof known === 'string' ? known : newSecret();
  const usualTrouble = deviceStorage.setJson(key, secret) ? undefined : NOT_RESUMABLE;
  const state = createStore<HostState>(() => ({ standing: null, trouble: usualTrouble }));

  async function request(path: string, body?: object): Promise<Uint8Array> {
    const headers = { Authorization: `Bearer ${secret}`, 'Content-Type': 'application/json' };
    for (;;) {
      const post = body && {
        method: 'POST',
        body: JSON.stringify(body),
        signal: AbortSignal.timeout(PATIENCE_MS),
      };
      const outcome = await fetch(`api/${path}`, { headers, ...post })
        .then(async (response) => ({
          response,
          bytes: new Uint8Array(await response.arrayBuffer()),
        }))
        .catch(() => null);
      const isAnswered = outcome !== null && outcome.response.status < 500;
      state.setState({ trouble: isAnswered ? usualTrouble : UNREACHABLE });
      if (isAnswered && outcome.response.ok) return outcome.bytes;
      if (isAnswered) throw new Error(JSON.parse(new TextDecoder().decode(outcome.bytes)).error);
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
  }
  async function update(path: string, body?: object): Promise<void> {
    state.setState({ standing: JSON.parse(new TextDecoder().decode(await request(path, body))) });
  }

  await update('sitting');
  return {
    introduction,
    state,
    start: (listener) => update('start', { listener }),
    answer: (step, reply) => update('answer', { step, reply }),
    sound: async (step, voice) => readWav(await request(`sound/${step}/${voice}`)).sound,
    decline: () => update('decline', {}),
    leave() {
      secret = newSecret();
      deviceStorage.setJson(key, secret);
      state.setState({ standing: null });
    },
  };
}
