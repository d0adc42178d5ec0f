import { importArrayFile, readArrayFile, type ArrayFile } from '../document/arrays/array-file.ts';
import { outlineOf, previewOf } from '../document/arrays/preview.ts';
import { InputError, messageOf } from '../dsp/input-error.ts';
import { ARRAY_HEAD_BYTES, arrayFormatOf } from '../formats/arrays/signature.ts';
import type { ByteSource } from '../formats/byte-source.ts';
import { jpegSize } from '../formats/pictures/jpeg-size.ts';
import { checkPixelCount, type Raster } from '../formats/pictures/raster.ts';
import type { ArrayJobs, ArrayReply, ArrayRequest } from './array-messages.ts';

function byteSourceOfBlob(blob: Blob): ByteSource {
  const reader = new FileReaderSync();
  return {
    size: blob.size,
    read: (offset, count) =>
      new Uint8Array(reader.readAsArrayBuffer(blob.slice(offset, offset + count))),
  };
}

async function decodeJpeg(blob: Blob): Promise<Raster> {
  checkPixelCount(jpegSize(byteSourceOfBlob(blob)));
  const image = await createImageBitmap(blob).catch(() => {
    throw new InputError('It is a damaged JPEG picture. Use another copy, if you have one.');
  });
  const { width, height } = image;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  if (!context) throw new Error('This browser cannot draw pictures.');
  context.drawImage(image, 0, 0);
  return {
    width,
    height,
    channelCount: 4,
    samples: context.getImageData(0, 0, width, height).data,
  };
}

let held: ArrayFile = { variables: [] };

const JOBS: ArrayJobs = {
  async read(blob) {
    const bytes = byteSourceOfBlob(blob);
    const isJpeg = arrayFormatOf(bytes.read(0, ARRAY_HEAD_BYTES)) === 'jpeg';
    held = isJpeg ? { raster: await decodeJpeg(blob) } : await readArrayFile(bytes);
    return outlineOf(held);
  },
  preview: async (options) => previewOf(await importArrayFile(held, options)),
  open: (options) => importArrayFile(held, options),
};

async function answer({ id, name, argument }: ArrayRequest): Promise<ArrayReply> {
  try {
    return { id, result: await Reflect.apply(JOBS[name], null, [argument]) };
  } catch (thrown) {
    return { id, failure: messageOf(thrown) };
  }
}

onmessage = async ({ data }: MessageEvent<ArrayRequest>) => postMessage(await answer(data));
