/** A refusal of the user's input. Its message is one line that names the cause and a way out. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The text to show for anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
