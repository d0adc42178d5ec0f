import { tagAt, type ByteSource } from '../byte-source.ts';
import type { MetadataCollector } from './collector.ts';
import { readMatroskaChapters } from './matroska-chapters.ts';
import { readMp4Chapters } from './mp4-chapters.ts';

const MATROSKA_MARK = '\x1aE\xdf\xa3';

/** The chapters of an MP4 or Matroska file, for a caller whose decoder gives only samples. */
export function readContainerChapters(file: ByteSource, found: MetadataCollector): void {
  const read = tagAt(file.read(0, 4), 0) === MATROSKA_MARK ? readMatroskaChapters : readMp4Chapters;
  found.attempt('chapters', () => read(file, found));
}
