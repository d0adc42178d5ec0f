import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError, messageOf } from '../dsp/input-error.ts';

const ANY_FREE_PORT = 0;

async function listenAt(server: Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code === 'EADDRINUSE') {
      throw new InputError(`Port ${port} is in use. Choose another with --port.`);
    }
    throw new InputError(
      `Cannot listen on port ${port} of ${host} (${messageOf(thrown)}). Choose another port or address.`,
    );
  }
}

/** Listens on the port that was given. Without one it takes the usual port, or else any that is free. */
export function listen(
  server: Server,
  host: string,
  given: number | undefined,
  usual: number,
): Promise<AddressInfo> {
  if (given !== undefined) return listenAt(server, host, given);
  return listenAt(server, host, usual).catch(() => listenAt(server, host, ANY_FREE_PORT));
}
