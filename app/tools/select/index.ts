import type { Tool } from '../tool.ts';

export const SELECT_TOOLS: Tool[] = [];
