import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { captures, PAGES, withoutCodeBlocks, type Page } from './pages.ts';

const FOLDERS =
  'app bench cli components document dsp e2e experiments formats scripts workers'.split(' ');
const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));

/** As GitHub makes them, but for the numbers that it adds to a repeated heading. */
function anchorsOf(text: string): string[] {
  return captures(withoutCodeBlocks(text), /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf({ path, text }: Page) {
  return captures(withoutCodeBlocks(text), /\]\((?!https?:)([^)]+)\)/g).map((link) => {
    const [file, anchor] = link.split('#');
    return { link, anchor, file: file ? posix.join(posix.dirname(path), file) : path };
  });
}

function brokenLinks(page: Page): string[] {
  return linksOf(page)
    .filter(
      ({ file, anchor }) =>
        !existsSync(file) || (anchor && !anchorsOf(readFileSync(file, 'utf8')).includes(anchor)),
    )
    .map(({ link }) => link);
}

test('a link to a missing page or heading is caught', () => {
  const text = '[a](gone.md), [b](../README.md#gone) and [c](../README.md#limits)';
  expect(brokenLinks({ path: 'docs/made-up.md', text })).toEqual(['gone.md', '../README.md#gone']);
});

describe.each(PAGES)('$path', (page) => {
  test('links lead to a file and a heading', () => {
    expect(brokenLinks(page)).toEqual([]);
  });

  test('the source files and npm scripts that it names exist', () => {
    const paths = captures(
      page.text,
      new RegExp(`\`((?:${FOLDERS.join('|')})/[a-z\\d./-]*)\``, 'g'),
    );
    expect(paths.filter((path) => !existsSync(path))).toEqual([]);
    const names = captures(page.text, /npm run ([\w:]+)/g);
    expect(names.filter((name) => !(name in scripts))).toEqual([]);
  });
});

test('the README lists every page, and every picture is shown', () => {
  const [readme, ...pages] = PAGES;
  const listed = linksOf(readme).map(({ file }) => file);
  expect(pages.map(({ path }) => path).filter((path) => !listed.includes(path))).toEqual([]);
  const shown = PAGES.flatMap(linksOf).map(({ file }) => file);
  const pictures = readdirSync('docs/pictures').map((name) => `docs/pictures/${name}`);
  expect(pictures.filter((path) => !shown.includes(path))).toEqual([]);
});

test('the pages that comments and messages name exist', () => {
  const named = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(tsx?|js)$/.test(name))
      .flatMap((name) =>
        captures(readFileSync(`${folder}/${name}`, 'utf8'), /\b(docs\/[\w-]+\.md)/g),
      ),
  );
  expect(named).not.toEqual([]);
  expect(named.filter((path) => !existsSync(path))).toEqual([]);
});
