import { InvalidArgumentError } from 'commander';

/** Takes digits only, where `parseInt` would read "2048k" or "1.5" as something else. */
export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Give a whole number, 0 or more.');
  return Number(text);
}

export function threadCount(text: string): number {
  if (!/^0*[1-9]/.test(text)) throw new InvalidArgumentError('Give a whole number, 1 or more.');
  return wholeNumber(text);
}

export function portNumber(text: string): number {
  const port = wholeNumber(text);
  if (port > 65535) throw new InvalidArgumentError('Give a port from 0 to 65535.');
  return port;
}
