import type { Edit } from '../edits/edit.ts';
import { InputError } from '../../dsp/input-error.ts';
import { render as renderDocument } from '../render.ts';
import type { Sound } from '../../dsp/sound.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { checkSound } from './checks.ts';
import { completeEdits } from './edits.ts';
import { settingsOf, type Options } from './options.ts';

/** What a `.phasebrush` file holds. */
export interface Project {
  source: Sound;
  settings?: Options;
  edits?: readonly Edit[];
  /** Further sounds, which edits name. */
  attachments?: Record<string, Sound>;
}

export interface Result {
  sound: Sound;
  /** The error E in dB, or null for silence and where no phase was rebuilt. */
  errorDb: number | null;
  /** A sentence for each edit that could not do all that it was asked to. */
  remarks: string[];
}

/**
 * Makes the edits and rebuilds the phase, with the same samples as the page and the command.
 * With `rebuild: 'needed'`, it keeps the phase wherever the sound has one.
 */
export function render(project: Project): Result {
  checkProject(project);
  const { source, settings = {}, attachments } = project;
  const edits = completeEdits(project.edits ?? []);
  const { sound, errorDb, remarks } = renderDocument({
    source,
    edits,
    attachments,
    settings: settingsOf(settings, source.sampleRate),
  });
  const idle = edits.flatMap(({ enabled, channel }, index) =>
    enabled && channel !== null && !source.channels[channel]
      ? `Edit ${index + 1} did nothing, as there is no channel ${channel}. Channels count from 0.`
      : [],
  );
  return { sound, errorDb, remarks: [...remarks, ...idle, ...misplacedSettings(project)] };
}

function checkProject(project: Project): void {
  if (!project?.source)
    throw new InputError('Give the sound as source: render({ source, edits }).');
  checkSound(project.source);
}

/** A project may carry fields of the caller's own, so these are no reason to refuse it. */
function misplacedSettings(project: Project): string[] {
  return Object.keys(project)
    .filter((name) => Object.hasOwn(DEFAULT_SETTINGS, name))
    .map((name) => `${name} was ignored. Give it as render({ source, settings: { ${name} } }).`);
}
