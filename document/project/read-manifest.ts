import * as v from 'valibot';
import { attachmentOf } from '../attachments.ts';
import { checkDocument } from '../check-document.ts';
import { checkSettings } from '../check-settings.ts';
import type { SoundDocument } from '../document.ts';
import { withIds } from '../edits/ids.ts';
import { resultShape, warpOf } from '../edits/layout.ts';
import { checkSize } from '../../formats/size-limit.ts';
import { InputError, messageOf } from '../../dsp/input-error.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings.ts';
import { damaged, type Entry } from '../../formats/zip/entry.ts';
import { readSoundEntry, type Allocate } from '../../formats/zip/sound-entry.ts';
import { edit } from './edit-schema.ts';
import { span } from './field-schema.ts';
import { FORMAT, type Manifest, type OptionalParts } from './manifest.ts';
import { metadata } from './metadata-schema.ts';
import { migrate } from './migrations.ts';
import { whole } from './region-schema.ts';

/** Copying a document and saving it both recurse. Outlines are flattened to well under this. */
const DEEPEST = 100;
/** Windows and segments grow with the stretch and the pitch shift, taken over all edits. */
const WIDEST_WARP = 64;
const LONGEST_CAUSE = 160;

const header = v.looseObject({ format: v.literal(FORMAT), version: whole(1, Infinity) });
const shape = {
  sampleRate: whole(1, 768_000),
  channelCount: whole(1, 32),
  length: whole(1, Infinity),
};

/** Each is a `v.optional`, so that files from before it was added still open. */
const OPTIONAL_PARTS: {
  [Name in keyof Required<OptionalParts>]: v.GenericSchema<unknown, OptionalParts[Name]>;
} = {
  metadata: v.optional(metadata),
  markers: v.optional(
    v.array(v.object({ label: v.string(), ...span, after: v.optional(v.string()) })),
  ),
};

const body = v.object({
  source: v.object(shape),
  attachments: v.array(v.object({ name: v.string(), ...shape })),
  settings: v.looseObject({}),
  edits: v.array(edit),
  ...OPTIONAL_PARTS,
});

/** The document that a manifest describes. `soundAt` counts as `soundsOf` does. */
export async function readDocument(
  text: string,
  soundAt: (index: number) => Entry | undefined,
  allocate?: Allocate,
): Promise<SoundDocument> {
  const { source: sourceShape, attachments: shapes, ...rest } = readManifest(text);
  const source = await readSoundEntry(soundAt(0), sourceShape, allocate);
  const attachments = [];
  for (const [index, each] of shapes.entries()) {
    attachments.push([each.name, await readSoundEntry(soundAt(index + 1), each, allocate)]);
  }
  const document = { source, attachments: Object.fromEntries(attachments), ...rest };
  checkDocument(document);
  return document;
}

/** Throws an `InputError` that names the first fault. */
function readManifest(text: string): Manifest {
  const current = migrate(parse(header, jsonOf(text)));
  refuseUnknown('part', current, { ...header.entries, ...body.entries });
  const stored = parse(body, current);
  if (isDeeperThan(DEEPEST, stored)) throw damaged('its content is nested too deeply');
  const manifest = {
    ...stored,
    settings: readSettings(stored.settings),
    edits: withIds(stored.edits),
  };
  checkEditsFit(manifest);
  return manifest;
}

/** What is unknown may change the sound, and would be lost at the next save. */
function refuseUnknown(what: string, stored: object, known: object): void {
  const unknown = Object.keys(stored).find((key) => !Object.hasOwn(known, key));
  if (unknown === undefined) return;
  throw new InputError(
    `It has a ${what} “${brief(unknown)}” that this version does not know. Update Phasebrush.`,
  );
}

/** Missing settings take their defaults, and an unknown one is refused. */
export function readSettings(stored: object): Settings {
  refuseUnknown('setting', stored, DEFAULT_SETTINGS);
  const settings = { ...DEFAULT_SETTINGS, ...stored };
  try {
    checkSettings(settings);
  } catch (thrown) {
    throw damaged(`a setting is invalid (${brief(messageOf(thrown).split('. ')[0])})`);
  }
  return settings;
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw damaged('its edits and settings cannot be read');
  }
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((part) => isDeeperThan(depth - 1, part));
}

function parse<T>(schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw damaged(
    `${brief(v.getDotPath(issue) ?? 'its content')} is wrong (${brief(issue.message)})`,
  );
}

/** A file's own text, made fit for a one-line message. */
function brief(text: string): string {
  return text.slice(0, LONGEST_CAUSE).replace(/\p{Cc}/gu, ' ');
}

function checkEditsFit({ source, attachments, edits }: Manifest): void {
  const names = new Set(attachments.map(({ name }) => name));
  let [time, frequency] = [1, 1];
  for (const [index, each] of edits.entries()) {
    const fault = (cause: string): Error => damaged(`edit ${index + 1} ${cause}`);
    if ((each.channel ?? 0) >= source.channelCount) throw fault('is for a channel that is missing');
    const needed = attachmentOf(each);
    if (needed !== undefined && !names.has(needed)) throw fault('needs a sound that is missing');
    const warp = warpOf([each]);
    [time, frequency] = [time * warp.time, frequency * warp.frequency];
    if (Math.max(time, 1 / time, frequency, 1 / frequency) > WIDEST_WARP) {
      throw fault('stretches or shifts the sound too far');
    }
  }
  checkSize(source);
  checkSize(resultShape(source, edits));
}
