import { randomBytes, randomInt } from 'node:crypto';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import * as v from 'valibot';
import { InputError } from '../../dsp/input-error.ts';
import type { Sound } from '../../dsp/sound.ts';
import { whole } from '../../experiments/listening/description-schema.ts';
import { LONGEST_NAME, replySchema } from '../../experiments/listening/reply.ts';
import { SITE_INDEX, type SiteIndex } from '../../experiments/listening/site.ts';
import {
  advanced,
  standingOf,
  startSitting,
  stepOf,
  voicesOf,
  type Sitting,
} from '../../experiments/listening/sitting.ts';
import { introductionOf } from '../../experiments/listening/step.ts';
import type { ListeningTest } from '../../experiments/listening/test-record.ts';
import { wavChunks } from '../../formats/audio/wav-writer.ts';
import { causeOf } from '../file-errors.ts';
import { mediaTypeOf } from '../static-server.ts';
import { bodyOf, Refusal, secretOf } from './request.ts';
import type { SittingFolder } from './sitting-folder.ts';

interface StudyServerOptions {
  test: ListeningTest;
  sittings: SittingFolder;
  /** The listener's page, by path. */
  page: Map<string, Uint8Array>;
  log(text: string): void;
}

interface Content {
  type: string;
  bytes: Uint8Array;
}

/** Bounds what strangers can put on the disk. */
const MOST_SITTINGS = 10_000;
const REQUEST_TIMEOUT_MS = 30_000;
const HEADERS = {
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Content-Security-Policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'",
};

const startBody = v.strictObject({ listener: v.pipe(v.string(), v.maxLength(LONGEST_NAME)) });
const replyBody = v.strictObject({ step: whole, reply: replySchema });

const random = (): number => randomInt(2 ** 32) / 2 ** 32;
const json = (value: unknown): Content => ({
  type: 'application/json',
  bytes: Buffer.from(JSON.stringify(value)),
});

/** Leads each listener through a test, and tells them nothing but the step in hand. */
export function createStudyServer({ test, sittings, page, log }: StudyServerOptions): Server {
  const standing = (sitting: Sitting | null): Content => json(sitting && standingOf(test, sitting));
  const idOf = (request: IncomingMessage): string => sittings.idOf(secretOf(request));
  function started(id: string): Sitting {
    const sitting = sittings.read(id);
    if (!sitting) throw new Refusal(404, 'The server has no such sitting. Reload to start again.');
    return sitting;
  }

  async function start(request: IncomingMessage): Promise<Content> {
    const { listener } = await bodyOf(request, startBody);
    const id = idOf(request);
    const known = sittings.read(id);
    if (known) return standing(known);
    if (sittings.size >= MOST_SITTINGS) throw new Refusal(429, 'The study is full.');
    const sitting = startSitting(test.description, { id, listener }, random, new Date());
    sittings.write(sitting);
    return standing(sitting);
  }

  async function answer(request: IncomingMessage): Promise<Content> {
    const { step, reply } = await bodyOf(request, replyBody);
    const sitting = started(idOf(request));
    // The first answer to a step stands, so a repeated request counts once.
    if (step < sitting.progress.done) return standing(sitting);
    if (step > sitting.progress.done) throw new Refusal(409, 'That page has not been reached.');
    const next = advanced(test, sitting, reply, random, new Date());
    sittings.write(next);
    if (next.finishedAt) log(`${next.listener} has finished.`);
    return standing(next);
  }

  function decline(request: IncomingMessage): Content {
    const sitting = sittings.read(idOf(request));
    if (sitting && stepOf(test, sitting)?.type !== 'consent') {
      throw new Refusal(409, 'No consent is being asked for.');
    }
    if (sitting) sittings.remove(sitting.id);
    return standing(null);
  }

  function sound(request: IncomingMessage, step: number, voice: number): Content {
    const sitting = started(idOf(request));
    const found = step === sitting.progress.done && voicesOf(test, sitting).at(voice);
    if (!found) throw new Refusal(404, 'The page in hand has no such sound. Reload it.');
    return { type: 'audio/wav', bytes: Buffer.concat([...wavChunks(unlike(found), '32f')]) };
  }

  async function contentFor(request: IncomingMessage): Promise<Content> {
    const path = (request.url ?? '').split('?')[0].slice(1) || 'index.html';
    if (request.method === 'POST') {
      if (path === 'api/start') return start(request);
      if (path === 'api/answer') return answer(request);
      if (path === 'api/decline') return decline(request);
    } else if (request.method === 'GET' || request.method === 'HEAD') {
      if (path === SITE_INDEX) {
        return json({ served: introductionOf(test.description) } satisfies SiteIndex);
      }
      if (path === 'api/sitting') return standing(sittings.read(idOf(request)));
      const numbers = /^api\/sound\/(\d{1,5})\/(\d{1,5})$/.exec(path);
      if (numbers) return sound(request, Number(numbers[1]), Number(numbers[2]));
      const bytes = page.get(path);
      if (bytes) return { type: mediaTypeOf(path), bytes };
    }
    throw new Refusal(404, 'There is nothing here.');
  }

  function refusalFor(thrown: unknown): Refusal {
    if (thrown instanceof Refusal) return thrown;
    if (thrown instanceof InputError) return new Refusal(422, thrown.message);
    log(`A request failed, and its listener will try again. ${causeOf(thrown)}`);
    return new Refusal(503, 'The server cannot store answers just now.');
  }

  return createServer({ requestTimeout: REQUEST_TIMEOUT_MS }, (request, response) => {
    function send(status: number, { type, bytes }: Content): void {
      const own = { 'Content-Type': type, 'Content-Length': bytes.length };
      response.writeHead(status, { ...HEADERS, ...own }).end(bytes);
    }
    contentFor(request).then(
      (content) => send(200, content),
      (thrown) => {
        const { status, message } = refusalFor(thrown);
        send(status, json({ error: message }));
      },
    );
  });
}

/**
 * A copy in which the last bit of each sample is drawn afresh, at least 138 dB under the sample.
 * X then has neither the bytes nor the checksum of A or B.
 */
function unlike({ sampleRate, channels }: Sound): Sound {
  const copies = channels.map((samples) => {
    const copy = samples.slice();
    const words = new Uint32Array(copy.buffer);
    const bits = randomBytes(Math.ceil(copy.length / 8));
    for (let at = 0; at < copy.length; at++) {
      if (copy[at] !== 0) words[at] = (words[at] & ~1) | ((bits[at >> 3] >> (at & 7)) & 1);
    }
    return copy;
  });
  return { sampleRate, channels: copies };
}
