/** `take.flac` gives `take-phasebrush.wav`, so that an export never takes its source's place. */
export function exportName(sourceName: string): string {
  const stem = sourceName
    .replace(/\.[a-z][a-z\d]{1,3}$/i, '')
    .replace(/[\p{Cc}<>:"/\\|?*]/gu, '_')
    .replace(/^[.\s]+/, '');
  return `${stem || 'sound'}-phasebrush.wav`;
}
