import type { Command } from 'commander';
import { detailText, summaryText } from '../../document/problems/describe.ts';
import { findProblems } from '../../document/problems/find.ts';
import { PROBLEM_KINDS, type Problem, type ProblemKind } from '../../document/problems/problem.ts';
import { readerOf } from '../../dsp/sound.ts';
import { warn } from '../messages.ts';
import { withProgress } from '../progress.ts';
import { readSoundFile } from '../read-sound.ts';

const MENDING_FLAGS: Record<ProblemKind, string> = {
  click: '--declick',
  dropout: '--heal-dropouts',
  clipping: '--declip',
  hum: '--dehum',
};

export function addInspect(program: Command): void {
  program
    .command('inspect')
    .description('list the clicks, dropouts, clipped spans and hum of a sound')
    .argument('<in>', 'the sound to read, or - for standard input')
    .option('--json', 'print the findings as one JSON object')
    .action(async (path: string, flags: { json?: boolean }) => {
      const { sound, warnings } = await readSoundFile(path);
      const reader = readerOf(sound);
      const findings = await withProgress('Inspecting', async (onProgress) =>
        findProblems(reader, onProgress),
      );
      for (const warning of warnings) warn(warning);
      const { sampleRate, channelCount: channels, length: samples } = reader;
      const report = { errorDb: null, sampleRate, channels, samples, findings };
      console.log(flags.json ? JSON.stringify(report) : listing(findings, channels));
    });
}

function listing(findings: Problem[], channelCount: number): string {
  if (findings.length === 0) return 'Nothing found.';
  const lines = findings.map((finding) => {
    const { kind, startSeconds, endSeconds, channel } = finding;
    const times = `${startSeconds.toFixed(4)}:${endSeconds.toFixed(4)}`;
    const where = channel === null || channelCount === 1 ? '' : `, channel ${channel + 1}`;
    return `${times.padStart(19)}  ${kind.padEnd(8)}  ${detailText(finding)}${where}`;
  });
  const flags = PROBLEM_KINDS.filter((kind) => findings.some((finding) => finding.kind === kind))
    .map((kind) => MENDING_FLAGS[kind])
    .join(' ');
  const advice = `Found ${summaryText(findings)}. To repair: phasebrush repair IN -o OUT ${flags}`;
  return [...lines, advice].join('\n');
}
