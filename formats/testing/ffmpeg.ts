import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Cue } from '../metadata/metadata.ts';

export const hasFfmpeg = spawnSync('ffmpeg', ['-version']).status === 0;

function withCopy<T>(bytes: Uint8Array, use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'phasebrush-'));
  try {
    writeFileSync(join(folder, 'in'), bytes);
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What ffmpeg makes of a file with these options, which must name a format with `-f` and may name `texts`. */
export function converted(
  bytes: Uint8Array,
  options: string,
  texts: Record<string, string> = {},
): Buffer {
  return withCopy(bytes, (cwd) => {
    for (const [name, text] of Object.entries(texts)) writeFileSync(join(cwd, name), text);
    const { status, stderr } = spawnSync(
      'ffmpeg',
      ['-v', 'error', '-i', 'in', ...options.split(' '), 'out'],
      { cwd },
    );
    if (status !== 0) throw new Error(`ffmpeg failed: ${stderr}`);
    return readFileSync(join(cwd, 'out'));
  });
}

/** The same with chapters, timed in milliseconds. The options may add `-i subtitles.srt`. */
export function withChapters(
  bytes: Uint8Array,
  chapters: Required<Cue>[],
  options: string,
): Buffer {
  const sections = chapters.map(
    ({ start, end, name }) =>
      `[CHAPTER]\nTIMEBASE=1/1000\nSTART=${start}\nEND=${end}\ntitle=${name}\n`,
  );
  return converted(bytes, `-i chapters ${options}`, {
    chapters: `;FFMETADATA1\n${sections.join('')}`,
    'subtitles.srt': '1\n00:00:00,000 --> 00:00:00,400\nHello\n',
  });
}

interface Probed {
  layout?: string;
  /** Under names in lower case. */
  tags: Record<string, string>;
  chapterSeconds: number[];
  hasPicture: boolean;
}

export function probed(bytes: Uint8Array): Probed {
  const args = '-v error -of json -show_format -show_streams -show_chapters in'.split(' ');
  const { streams, format, chapters } = JSON.parse(
    withCopy(bytes, (cwd) => spawnSync('ffprobe', args, { cwd }).stdout.toString()),
  );
  const tags = Object.entries<string>({ ...streams[0].tags, ...format.tags });
  return {
    layout: streams[0].channel_layout,
    tags: Object.fromEntries(tags.map(([name, value]) => [name.toLowerCase(), value])),
    chapterSeconds: chapters.map((chapter: { start_time: string }) => Number(chapter.start_time)),
    hasPicture: streams.length > 1,
  };
}
