import { useEffect, useRef, useState } from 'react';
import { runOwnAlgorithm, type OwnRun } from '../../../../app/learn/own-algorithm.ts';
import { CodeError } from '../../../../app/learn/sandbox/sandbox.ts';
import { messageOf } from '../../../../dsp/input-error.ts';
import type { Sound } from '../../../../dsp/sound.ts';

export interface OwnRunner {
  /** The last run, if it gave a result on the present sound. */
  run: OwnRun | null;
  isRunning: boolean;
  wasStopped: boolean;
  /** `code` is the text that `line` counts in. */
  fault: { message: string; line: number | null; code: string } | null;
  log: string[];
  start(code: string): void;
  stop(): void;
}

type Status = Omit<OwnRunner, 'log' | 'start' | 'stop'>;

const IDLE: Status = { run: null, isRunning: false, wasStopped: false, fault: null };

/** Runs code when asked to. A run ends when the sound changes or the lesson is left. */
export function useOwnRun(sound: Sound | null): OwnRunner {
  const [status, setStatus] = useState(IDLE);
  const [log, setLog] = useState<string[]>([]);
  const controller = useRef<AbortController>(null);
  useEffect(() => () => controller.current?.abort(), [sound]);

  async function start(code: string): Promise<void> {
    if (!sound) return;
    controller.current?.abort();
    const own = (controller.current = new AbortController());
    setStatus({ ...IDLE, isRunning: true });
    setLog([]);
    try {
      const run = await runOwnAlgorithm(code, sound, own.signal, (line) =>
        setLog((lines) => [...lines, line]),
      );
      setStatus({ ...IDLE, run });
    } catch (thrown) {
      if (controller.current !== own) return;
      const line = thrown instanceof CodeError ? thrown.line : null;
      const fault = { message: messageOf(thrown), line, code };
      setStatus(own.signal.aborted ? { ...IDLE, wasStopped: true } : { ...IDLE, fault });
    }
  }

  return {
    ...status,
    run: status.run?.sound === sound ? status.run : null,
    log,
    start: (code) => void start(code),
    stop: () => controller.current?.abort(),
  };
}
