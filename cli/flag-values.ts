import { InvalidArgumentError } from 'commander';

/** Takes digits only, where `parseInt` would read "2048k" or "1.5" as something else. */
export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Give a whole number, 0 or more.');
  return Number(text);
}

export function hertz(text: string): number {
  if (!/^\d+$/.test(text))
    throw new InvalidArgumentError('Give a whole number of hertz, such as 44100.');
  return wholeNumber(text);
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

/** NaN for anything but a decimal number, where `Number` would also read "" or "0x10". */
export function decimalOf(text: string): number {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

export function numberWithin({ min, max }: { min: number; max: number }): (text: string) => number {
  return (text) => {
    const number = decimalOf(text);
    if (number >= min && number <= max) return number;
    throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
  };
}
