/** The exit status when some files were done and others not. It is 1 when none was. */
export const SOME_FILES_FAILED = 2;

const SHAPE_KEYS = ['sampleRate', 'channels', 'samples'] as const;

/** The keys that every `--json` object has. One on which the files differ is null. */
export function sharedShape(
  files: Record<(typeof SHAPE_KEYS)[number], number>[],
): Record<string, number | null> {
  return Object.fromEntries(
    SHAPE_KEYS.map((key) => {
      const [value, ...others] = new Set(files.map((file) => file[key]));
      return [key, others.length === 0 ? value : null];
    }),
  );
}
