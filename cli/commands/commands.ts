import type { Command } from 'commander';

type AddCommand = (program: Command) => void;

/** Each loads what adds its command to the program, in the order of the help. */
const COMMANDS: Record<string, () => Promise<AddCommand>> = {
  resynth: async () => (await import('./resynth.ts')).addResynth,
  repair: async () => (await import('./repair.ts')).addRepair,
  inspect: async () => (await import('./inspect.ts')).addInspect,
  compare: async () => (await import('./compare.ts')).addCompare,
  score: async () => (await import('./score.ts')).addScore,
  render: async () => (await import('./render.ts')).addRender,
  study: async () => (await import('./study.ts')).addStudy,
};

const loadServe = async (): Promise<AddCommand> => (await import('./serve.ts')).addServe;

/** Only the command that the first argument names is loaded, since each costs time at the start. */
export async function addCommands(program: Command, firstArgument = ''): Promise<void> {
  // Serving comes last, as commands inherit the program's settings, and it lets it take any argument.
  const loaders = Object.hasOwn(COMMANDS, firstArgument)
    ? [COMMANDS[firstArgument]]
    : [...Object.values(COMMANDS), loadServe];
  for (const add of await Promise.all(loaders.map((load) => load()))) add(program);
}
