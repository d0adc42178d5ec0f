/** Says why nothing was done, and makes the command fail. */
export function refuse(reason: string): void {
  inform(reason);
  process.exitCode = 1;
}

export function warn(text: string): void {
  inform(`warning: ${text}`);
}

/** Writes to standard error. Always one line, even when a file's name holds a line break or a terminal's control code. */
export function inform(text: string): void {
  console.error(`phasebrush: ${text.trim().replace(/\p{Cc}+/gu, ' ')}`);
}
