import { expect, test } from 'vitest';
import { useCloneSource } from '../selection/clone-source.ts';
import { clone } from './clone.ts';
import { erase } from './erase.ts';
import { chooseTool } from './toolbox.ts';

test('the clone stamp keeps its source while put away, and drops it when chosen in hand', () => {
  const source = { seconds: 1, hertz: 500 };
  chooseTool(clone);
  useCloneSource.setState({ source });
  chooseTool(erase);
  chooseTool(clone);
  expect(useCloneSource.getState().source).toBe(source);
  chooseTool(clone);
  expect(useCloneSource.getState().source).toBeNull();
});
