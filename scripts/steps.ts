import { spawn } from 'node:child_process';
import { once } from 'node:events';

export interface Step {
  name: string;
  command: string;
  env?: Record<string, string>;
}

/** Whether the step succeeded. Output that is not live is printed in one piece at its end. */
export async function runStep(
  { name, command, env }: Step,
  { live = false } = {},
): Promise<boolean> {
  const started = performance.now();
  const output = live ? 'inherit' : 'pipe';
  console.log(`▶ ${name}`);
  const child = spawn(command, {
    shell: true,
    stdio: ['ignore', output, output],
    env: { ...process.env, ...env },
  });
  const printed: Buffer[] = [];
  child.stdout?.on('data', (piece) => printed.push(piece));
  child.stderr?.on('data', (piece) => printed.push(piece));
  const [exitCode] = await once(child, 'close');

  const seconds = Math.round((performance.now() - started) / 1000);
  process.stdout.write(Buffer.concat(printed));
  console.log(`${exitCode === 0 ? '✓' : '✗'} ${name} (${seconds} s)`);
  return exitCode === 0;
}

/** Runs the steps in their order, `lanes` at a time, and returns those that failed. */
export async function runSideBySide(steps: Step[], lanes: number): Promise<Step[]> {
  const waiting = [...steps];
  const failed: Step[] = [];
  async function runLane(): Promise<void> {
    for (let step = waiting.shift(); step; step = waiting.shift()) {
      if (!(await runStep(step))) failed.push(step);
    }
  }
  await Promise.all(Array.from({ length: lanes }, runLane));
  return failed;
}
