import type { IncomingMessage } from 'node:http';
import * as v from 'valibot';

/** A questionnaire of thirty full fields fits. */
const MOST_BODY_BYTES = 2 ** 18;

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The listener's page makes up a secret before it starts, so that even starting can be repeated. */
export function secretOf({ headers }: IncomingMessage): string {
  const secret = /^Bearer ([\da-f]{32,64})$/.exec(headers.authorization ?? '')?.[1];
  if (!secret) throw new Refusal(401, 'The request names no sitting.');
  return secret;
}

export async function bodyOf<T>(
  request: IncomingMessage,
  schema: v.GenericSchema<unknown, T>,
): Promise<T> {
  const bytes = await bytesOf(request);
  if (!request.headers['content-type']?.startsWith('application/json')) {
    throw new Refusal(415, 'The request must be JSON.');
  }
  try {
    return v.parse(schema, JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
  } catch {
    throw new Refusal(400, 'The request is malformed.');
  }
}

/** What comes past the limit is let through unkept, so that the sender can still read the refusal. */
function bytesOf(request: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const pieces: Buffer[] = [];
    let size = 0;
    const refuse = (): void => reject(new Refusal(413, 'The request is too large.'));
    if (Number(request.headers['content-length']) > MOST_BODY_BYTES) refuse();
    request.on('data', (piece: Buffer) => {
      size += piece.length;
      if (size <= MOST_BODY_BYTES) pieces.push(piece);
      else refuse();
    });
    request.on('end', () => resolve(Buffer.concat(pieces)));
    request.on('error', () => reject(new Refusal(400, 'The request was cut short.')));
  });
}
