/**
 * The transform that the pictures use. In Lab it is the one under study. In Repair the window
 * follows the zoom: it shortens in step with the time in view, so that a click keeps its width on
 * the screen, and it lengthens as the band in view narrows, so that close partials come apart.
 */
import type { SoundDocument } from '../../document/document.ts';
import type { Edit } from '../../document/edits/edit.ts';
import type { Layer } from '../../document/pictures/tile.ts';
import { isRepair } from '../../document/settings.ts';
import { transformOf, type TransformSettings } from '../../dsp/transform/settings.ts';
import { useView, type ViewState } from '../stores/view-state.ts';
import type { Viewport } from './view.ts';

/** The window of a wide view shows both syllables and harmonics. */
const USUAL_SECONDS = 0.04;
/** A rate past 96 kHz is there for short, high sounds, so the usual window grows no further. */
const MOST_USUAL_SAMPLES = 4096;
/** A view that is longer, or has a wider band, has the usual window. */
const WIDE_SECONDS = 1;
const WIDE_HZ = 8000;
/** At 1, a view of the first few harmonics of a voice would smear its syllables. */
const BAND_EXPONENT = 2 / 3;
const LONGEST_SECONDS = 0.7;
const SHORTEST_SIZE = 32;
const LONGEST_SIZE = 2 ** 18;
const HOPS_PER_WINDOW = 8;
/** A shorter window cannot tell a sound's frequencies apart, and a longer one smears an edit. */
const EDIT_SIZES = [256, 16384] as const;
/** A reassigned picture is as sharp in time as its hop, so it takes up to this many frames. */
const REASSIGNED_FRAMES = 1024;

const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most);
const nearestPowerOfTwo = (value: number): number => 2 ** Math.round(Math.log2(value));

/** The lengths that a view's window can have at a sample rate, from the shortest up. */
export function windowSizes(sampleRate: number): number[] {
  const longest = clamp(nearestPowerOfTwo(LONGEST_SECONDS * sampleRate), 256, LONGEST_SIZE);
  const length = Math.log2(longest / SHORTEST_SIZE) + 1;
  return Array.from({ length }, (_, doublings) => SHORTEST_SIZE * 2 ** doublings);
}

export function automaticSize(viewport: Viewport, sampleRate: number): number {
  const { startSeconds, endSeconds, lowHz, highHz } = viewport;
  const usual = Math.min(USUAL_SECONDS * sampleRate, MOST_USUAL_SAMPLES);
  const timeZoom = Math.max(WIDE_SECONDS / (endSeconds - startSeconds), 1);
  const bandZoom = Math.max(Math.min(WIDE_HZ, sampleRate / 2) / (highHz - lowHz), 1);
  const size = nearestPowerOfTwo((usual * bandZoom ** BAND_EXPONENT) / timeZoom);
  return clamp(size, SHORTEST_SIZE, Math.max(...windowSizes(sampleRate)));
}

function ofSize({ window }: TransformSettings, fftSize: number): TransformSettings {
  return transformOf({ window, fftSize, hop: fftSize / HOPS_PER_WINDOW, gabor: null });
}

type Sight = Pick<ViewState, 'viewport' | 'resolution'>;
type Subject = Pick<SoundDocument, 'settings' | 'source'>;

/** Whether the pictures have a transform of their own. */
export function isViewFree({ settings }: Subject, { resolution }: Sight): boolean {
  return isRepair(settings) && resolution !== 'document';
}

export function viewTransform(document: Subject, view: Sight): TransformSettings {
  const { settings, source } = document;
  if (!isViewFree(document, view)) return transformOf(settings);
  const { resolution, viewport } = view;
  const isChosen = typeof resolution === 'number';
  return ofSize(settings, isChosen ? resolution : automaticSize(viewport, source.sampleRate));
}

export function pictureTransform(document: Subject, view: Sight, layer: Layer): TransformSettings {
  const transform = viewTransform(document, view);
  if (layer !== 'reassigned' || !isViewFree(document, view)) return transform;
  const samples =
    (view.viewport.endSeconds - view.viewport.startSeconds) * document.source.sampleRate;
  const { hop } = transform;
  return { ...transform, hop: clamp(nearestPowerOfTwo(samples / REASSIGNED_FRAMES), hop / 4, hop) };
}

/** The transform nearest to the view's that an edit can have. */
export function paintingTransform(document: Subject): TransformSettings {
  const view = useView.getState();
  const seen = viewTransform(document, view);
  if (!isViewFree(document, view)) return seen;
  return ofSize(seen, clamp(seen.fftSize, ...EDIT_SIZES));
}

/**
 * What is painted or selected on the picture is edited as it is seen. An edit of the whole sound,
 * such as a stretch, takes the document's transform, so that it does not depend on the zoom.
 */
export function transformForNewEdit(document: Subject, edit: Edit): TransformSettings {
  const isOnPicture = ('region' in edit && Boolean(edit.region)) || 'startSeconds' in edit;
  return isOnPicture ? paintingTransform(document) : transformOf(document.settings);
}
