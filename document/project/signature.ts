export const PROJECT_EXTENSION = '.phasebrush';

/** Whether a file's first bytes are those of a zip archive, as a project is. */
export function startsLikeProject(head: Uint8Array): boolean {
  return String.fromCharCode(...head.subarray(0, 4)) === 'PK\x03\x04';
}
