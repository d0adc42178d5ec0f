import { greysOf, type Greys, type PictureEdit } from '../../document/edits/picture.ts';
import { checkSize } from '../../formats/size-limit.ts';
import { InputError } from '../../dsp/input-error.ts';
import type { Sound } from '../../dsp/sound.ts';
import { useDocument } from '../stores/document.ts';
import { setScale, setViewport } from '../stores/view.ts';
import { tonePen } from '../edit/tools/tone.ts';
import { chooseTool } from '../edit/tools/toolbox.ts';
import { openSound } from './open.ts';

/** A picture travels with every job, and more pixels than this would not be heard. */
const MOST_PIXELS = { width: 768, height: 384 };

/** From below A2 to above A7. */
const MELODY_BAND = { lowHz: 100, highHz: 4000 };

interface Canvas {
  seconds: number;
  sampleRate: number;
}

function silence({ seconds, sampleRate }: Canvas): Sound {
  const length = Math.round(seconds * sampleRate);
  checkSize({ sampleRate, channelCount: 1, length });
  return { sampleRate, channels: [new Float32Array(length)] };
}

/** Opens silence, ready for a melody: the tone pen in hand, and octaves evenly spaced. */
export async function openBlank(canvas: Canvas): Promise<void> {
  let sound: Sound | undefined;
  await openSound('Blank canvas', async () => ({
    sound: (sound = silence(canvas)),
    warnings: [],
    mode: 'lab',
  }));
  if (!sound || useDocument.getState().document?.source !== sound) return;
  chooseTool(tonePen);
  setScale('log');
  setViewport(MELODY_BAND);
}

export async function readGreys(file: File): Promise<Greys> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
  } catch {
    throw new InputError('It is not a picture that can be read. Use PNG, JPEG, WebP, GIF or SVG.');
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const width = Math.min(image.naturalWidth || Infinity, MOST_PIXELS.width);
  const height = Math.min(image.naturalHeight || Infinity, MOST_PIXELS.height);
  const context = new OffscreenCanvas(width, height).getContext('2d');
  if (!context) throw new Error('This browser cannot draw pictures.');
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  return greysOf(context.getImageData(0, 0, width, height).data, width);
}

export type PicturePlace = Canvas & Pick<PictureEdit, 'lowHz' | 'highHz' | 'scale'>;

/** Opens a blank canvas whose first edit is the picture. */
export function openPicture(file: File, { sampleRate, ...place }: PicturePlace): Promise<void> {
  return openSound(file.name, async () => {
    if (place.lowHz >= place.highHz || place.highHz > sampleRate / 2) {
      throw new InputError(
        `Its top must lie above its bottom, and at ${sampleRate / 2} Hz at most.`,
      );
    }
    const levels = { levelDb: -42, rangeDb: 50 };
    const edit: PictureEdit = {
      kind: 'picture',
      enabled: true,
      channel: null,
      ...place,
      ...levels,
      ...(await readGreys(file)),
    };
    return { sound: silence({ ...place, sampleRate }), warnings: [], edits: [edit], mode: 'lab' };
  });
}
