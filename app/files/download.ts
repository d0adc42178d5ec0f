/** The browser reads the blob after the click returns, and never says when it has finished. */
const DOWNLOAD_GRACE_MS = 60_000;

/** Hands a file to the browser to save. */
export function download(file: Blob, fileName: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}

/** A source's name without its ending, and without what file systems forbid. */
export function safeStem(sourceName: string): string {
  const stem = sourceName
    .replace(/\.([a-z][a-z\d]{1,3}|phasebrush)$/i, '')
    .replace(/[\p{Cc}<>:"/\\|?*]/gu, '_')
    .replace(/^[.\s]+/, '');
  return stem || 'sound';
}

/** `take.flac` gives `take-phasebrush.wav`, so that an export never takes its source's place. */
export function exportName(sourceName: string, ending = '.wav'): string {
  return `${safeStem(sourceName)}-phasebrush${ending}`;
}
