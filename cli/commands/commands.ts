import type { Command } from 'commander';
import { addCompare } from './compare.ts';
import { addInspect } from './inspect.ts';
import { addRender } from './render.ts';
import { addRepair } from './repair.ts';
import { addResynth } from './resynth.ts';
import { addScore } from './score.ts';
import { addServe } from './serve.ts';
import { addStudy } from './study.ts';

/** Each adds its command to the program, in the order of the help. */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  addResynth,
  addRepair,
  addInspect,
  addCompare,
  addScore,
  addRender,
  addStudy,
  // Last, as commands inherit the program's settings, and this one lets it take any argument.
  addServe,
];
