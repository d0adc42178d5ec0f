import { shapeOf, type Span } from '../../dsp/sound.ts';
import type { DecodedSound } from '../../formats/audio/decoded-sound.ts';
import { withTimecodeMoved } from '../../formats/metadata/broadcast.ts';
import type { Carried, Cue } from '../../formats/metadata/metadata.ts';
import type { SoundDocument } from '../document.ts';
import { activeEdits } from '../edits/edit.ts';
import { timeMapBetween } from '../edits/timeline/time-map.ts';
import { timelinesThrough } from '../edits/timeline/timeline.ts';
import { markersInResult, type Marker } from '../markers.ts';

function markerAt({ start, end = start, name }: Cue, sampleRate: number): Marker {
  return { label: name, startSeconds: start / sampleRate, endSeconds: end / sampleRate };
}

/** The parts of a document that come from what a file carried. Its cues become markers. */
export function carriedParts({
  sound,
  metadata,
  cues = [],
}: DecodedSound): Pick<SoundDocument, 'metadata' | 'markers'> {
  const markers = cues.map((cue) => markerAt(cue, sound.sampleRate));
  return { ...(metadata && { metadata }), ...(markers.length > 0 && { markers }) };
}

/** Where a span of the result starts by the source's clock, in samples. Sound put before the source counts backwards. */
function startInSource({ source, edits }: SoundDocument, span: Span): number {
  const timelines = timelinesThrough(shapeOf(source), activeEdits(edits));
  const [first, last] = [timelines[0], timelines[timelines.length - 1]];
  const start = span.start / source.sampleRate;
  const original = timeMapBetween(last, first).at(start);
  const lead = timeMapBetween(first, last).at(original) - start;
  return Math.round((original - lead) * source.sampleRate);
}

/** What a file of a span of the result is to carry, with every time moved along with its sound. */
export function carriedInto(document: SoundDocument, span: Span, sampleRate: number): Carried {
  const { metadata, markers = [] } = document;
  const { loops = [], cueNotes = [], unkept = [] } = metadata ?? {};
  const sourceRate = document.source.sampleRate;
  const place = (marked: readonly Marker[]): (Cue & { index: number })[] =>
    markersInResult({ ...document, markers: marked }).flatMap(
      ({ label: name, index, ...times }) => {
        const [from, to] = [times.startSeconds, times.endSeconds].map((seconds) =>
          Math.round(seconds * sourceRate),
        );
        const [start, end] = [Math.max(from, span.start), Math.min(to, span.end)];
        if (from === to ? start > end : start >= end) return [];
        const inFile = (position: number): number =>
          Math.round(((position - span.start) * sampleRate) / sourceRate);
        return [{ index, name, start: inFile(start), ...(end > start && { end: inFile(end) }) }];
      },
    );

  const cues = place(markers);
  const movedLoops = place(loops.map((loop) => markerAt({ ...loop, name: '' }, sourceRate)))
    .sort((a, b) => a.index - b.index)
    .flatMap(({ index, start, end = start }) =>
      end > start ? [{ ...loops[index], start, end }] : [],
    );
  const gone = (count: number, noun: string): string[] =>
    count > 0 ? [`${count} ${noun}${count > 1 ? 's' : ''} whose sound was cut`] : [];
  const carried = {
    ...metadata,
    cues,
    cueNotes: place(cueNotes.map((note) => markerAt(note, sourceRate))),
    loops: movedLoops,
    unkept: [
      ...unkept,
      ...gone(markers.length - cues.length, 'marker'),
      ...gone(loops.length - movedLoops.length, 'loop'),
    ],
  };
  return withTimecodeMoved(carried, {
    shift: startInSource(document, span),
    sourceRate,
    sampleRate,
  });
}
