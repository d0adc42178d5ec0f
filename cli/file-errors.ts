import { messageOf } from '../dsp/input-error.ts';

export const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder. Check the path.',
  ENOTDIR: 'Part of the path is not a folder. Check the path.',
  EISDIR: 'It is a folder. Name a file.',
  EEXIST: 'A file has that name. Choose another.',
  EACCES: 'Permission is denied. Check who may use it.',
  EROFS: 'The disk is read-only. Choose another place.',
  EPIPE: 'The program that was reading it has stopped.',
  ENOSPC: 'The disk is full. Make room or choose another place.',
};

export function causeOf(thrown: unknown): string {
  return CAUSES[(thrown as NodeJS.ErrnoException).code ?? ''] ?? messageOf(thrown);
}
