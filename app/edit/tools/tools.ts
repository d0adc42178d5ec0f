import { boost } from './boost.ts';
import { clone } from './clone.ts';
import { draw } from './draw.ts';
import { erase } from './erase.ts';
import { heal } from './heal.ts';
import { pan } from './pan.ts';
import { PHASE_TOOLS } from './phase/index.ts';
import { SELECT_TOOLS } from './select/index.ts';
import { smooth } from './smooth.ts';
import { spray } from './spray.ts';
import { text } from './text.ts';
import { toneLine, tonePen } from './tone.ts';
import type { Tool } from './tool.ts';

/** Every tool, in the order of the rail. The first is in hand when the page opens. */
export const TOOLS: readonly Tool[] = [
  erase,
  boost,
  smooth,
  heal,
  clone,
  draw,
  spray,
  tonePen,
  toneLine,
  text,
  ...SELECT_TOOLS,
  ...PHASE_TOOLS,
  pan,
];
