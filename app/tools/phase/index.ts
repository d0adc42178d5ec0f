import type { Tool } from '../tool.ts';

export const PHASE_TOOLS: Tool[] = [];
