import type { MetadataCollector } from './collector.ts';
import { usualName } from './tag-names.ts';

/** Tags that describe the container, and mean nothing in another. */
const CONTAINER_TAG = /^(major_brand|minor_version|compatible_brands|encoder|duration)$/i;

/** Lines of `name=value`, in which a backslash protects the next character. Chapters follow the tags. */
export function readFfmetadata(text: string, found: MetadataCollector): void {
  const known = new Set(found.tags.map(({ name }) => usualName(name)));
  const chapters: Map<string, string>[] = [];
  for (const line of text.split(/(?<!\\)\n/)) {
    if (line === '[CHAPTER]') chapters.push(new Map());
    const at = line.search(/(?<!\\)=/);
    if (at < 1) continue;
    const [name, value] = [line.slice(0, at), line.slice(at + 1)].map((part) =>
      part.replace(/\\(.)/gs, '$1'),
    );
    if (chapters.length > 0) chapters[chapters.length - 1].set(name.toUpperCase(), value);
    else if (!CONTAINER_TAG.test(name) && !known.has(usualName(name)))
      found.tag(usualName(name), value);
  }
  for (const fields of chapters) {
    const [count, per] = (fields.get('TIMEBASE') ?? '').split('/').map(Number);
    const [start, end] = ['START', 'END'].map((name) => (Number(fields.get(name)) * count) / per);
    found.chapter({ start, end, name: fields.get('TITLE') ?? '' });
  }
}
