import { create } from 'zustand';
import type { OptionValues, Tool } from './tool.ts';
import { TOOLS } from './tools.ts';

const SIZE_FACTOR = 1.25;

interface ToolboxState {
  tool: Tool;
  options: OptionValues;
}

/** Each tool keeps its own options while it is put away. */
const putAway = new Map<Tool, OptionValues>();

function pickUp(tool: Tool): ToolboxState {
  const initial = Object.fromEntries(tool.options.map(({ key, initial }) => [key, initial]));
  return { tool, options: putAway.get(tool) ?? initial };
}

/** The tool in hand. */
export const useToolbox = create<ToolboxState>(() => pickUp(TOOLS[0]));

export function chooseTool(next: Tool): void {
  const { tool, options } = useToolbox.getState();
  putAway.set(tool, options);
  useToolbox.setState(pickUp(next));
  if (next === tool) next.onChooseAgain?.();
  else next.onChoose?.();
}

/** Does nothing for an option that the tool in hand lacks. */
export function setOption(key: string, value: number): void {
  const { tool, options } = useToolbox.getState();
  const option = tool.options.find((other) => other.key === key);
  if (!option) return;
  const allowed = 'min' in option ? Math.min(Math.max(value, option.min), option.max) : value;
  useToolbox.setState({ options: { ...options, [key]: allowed } });
}

export function growBrush(): void {
  setOption('size', Math.ceil(useToolbox.getState().options.size * SIZE_FACTOR));
}

export function shrinkBrush(): void {
  setOption('size', Math.floor(useToolbox.getState().options.size / SIZE_FACTOR));
}
