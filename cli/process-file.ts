import type { Command } from 'commander';
import type { Settings } from '../document/settings.ts';
import { EDIT_FLAG_GROUPS, withEdits } from './edits/groups.ts';
import { addGaborFlags, gaborFrom, idleGaborWarnings, type GaborFlags } from './gabor-flags.ts';
import type { InputRequest } from './input/kind.ts';
import { INPUT_KINDS, openInput } from './input/kinds.ts';
import type { OutputFlags, OutputJob } from './output/format.ts';
import { checkOutput, writeResult, type Written } from './output/write-result.ts';
import {
  addSettingsFlags,
  idleFlagWarnings,
  transformWarnings,
  type SettingsFlags,
} from './settings-flags.ts';
import { unlinkedWarnings } from './unlinked-warning.ts';

/** The kinds of input and the groups of edits each read further flags of their own. */
export type ProcessFlags = SettingsFlags & GaborFlags & OutputFlags;

/** Adds the flags that `resynth` and `repair` share, apart from those of the output. */
export function addProcessFlags(command: Command, rebuild: Settings['rebuild']): void {
  addSettingsFlags(command, rebuild);
  addGaborFlags(command);
  for (const group of EDIT_FLAG_GROUPS) group.addFlags(command);
  for (const kind of INPUT_KINDS) kind.addFlags?.(command);
}

export function givenIn(command: Command): InputRequest['isGiven'] {
  return (flag) => command.getOptionValueSource(flag) === 'cli';
}

/** Opens a file, makes the flags' edits and writes the result. It prints nothing but progress. */
export async function processFile(
  input: string,
  flags: ProcessFlags,
  request: InputRequest & Pick<OutputJob, 'label'>,
): Promise<Written> {
  await checkOutput(flags);
  const opened = await openInput(input, flags, request);
  const { source, settings } = opened.document;
  const gabor = gaborFrom(flags, source.sampleRate);
  const edited = await withEdits({ ...opened.document, settings: { ...settings, gabor } }, flags);
  const { document } = edited;
  const written = await writeResult(
    { document, storage: opened.storage, label: request.label },
    flags,
  );
  const mayHaveLostImage = written.report.errorDb !== null && !request.isGiven('linkChannels');
  const warnings = [
    ...opened.warnings,
    ...edited.warnings,
    ...transformWarnings(document, flags, written.report.errorDb !== null),
    ...idleFlagWarnings(flags),
    ...idleGaborWarnings(request.isGiven),
    ...(mayHaveLostImage ? unlinkedWarnings(document) : []),
    ...written.warnings,
  ];
  return { ...written, warnings };
}
