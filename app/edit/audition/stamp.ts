import { greysOf, type Greys } from '../../../document/edits/picture.ts';
import type { Bounds } from '../../../document/edits/region.ts';
import { messageOf } from '../../../dsp/input-error.ts';
import { readGreys } from '../../files/canvas.ts';
import { addEdit } from '../../stores/document.ts';
import { notify } from '../../stores/notices.ts';
import { useView } from '../../stores/view.ts';

const FONT = '600 96px "Inter Variable", sans-serif';
const MOST_COLUMNS = 1024;
/** Keeps the letters off the box's edges, so that most of the picture is ground. */
const PADDING = 6;

function greysOfText(words: string): Greys {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) throw new Error('This browser cannot draw pictures.');
  context.font = FONT;
  const {
    actualBoundingBoxAscent: ascent,
    actualBoundingBoxDescent: descent,
    width,
  } = context.measureText(words);
  const { canvas } = context;
  canvas.width = Math.min(Math.ceil(width) + 2 * PADDING, MOST_COLUMNS);
  canvas.height = Math.ceil(ascent + descent) + 2 * PADDING;
  Object.assign(context, { font: FONT, fillStyle: 'white' });
  context.fillText(words, PADDING, PADDING + ascent, canvas.width - 2 * PADDING);
  return greysOf(context.getImageData(0, 0, canvas.width, canvas.height).data, canvas.width);
}

function place(
  greys: Greys,
  name: string,
  { startSeconds, endSeconds, lowHz, highHz }: Bounds,
): void {
  const { scale, channel } = useView.getState();
  const box = { startSeconds, seconds: endSeconds - startSeconds, lowHz, highHz, scale };
  addEdit({
    kind: 'picture',
    enabled: true,
    channel,
    name,
    ...box,
    levelDb: -42,
    rangeDb: 50,
    ...greys,
  });
}

export function placeText(words: string, bounds: Bounds): void {
  try {
    place(greysOfText(words.trim()), words.trim(), bounds);
  } catch (thrown) {
    notify('error', `The text could not be written. ${messageOf(thrown)}`);
  }
}

export async function placePicture(file: File, bounds: Bounds): Promise<void> {
  try {
    place(await readGreys(file), file.name, bounds);
  } catch (thrown) {
    notify('error', `Could not place “${file.name}”. ${messageOf(thrown)}`);
  }
}
