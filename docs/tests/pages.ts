import { readdirSync, readFileSync } from 'node:fs';

export interface Page {
  /** From the root of the repository. */
  path: string;
  text: string;
}

const paths = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

export const PAGES: Page[] = ['README.md', ...paths].map((path) => ({
  path,
  text: readFileSync(path, 'utf8').replaceAll('\r\n', '\n'),
}));

const FENCE = /^```(\w*)\n(.*?)^```$/gms;

export function codeBlocks(text: string, language: string): string[] {
  return [...text.matchAll(FENCE)]
    .filter((block) => block[1] === language)
    .map(([, , code]) => code);
}

export function withoutCodeBlocks(text: string): string {
  return text.replace(FENCE, '');
}

/** What the first group of a global pattern captures, at each match. */
export function captures(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, captured]) => captured);
}
