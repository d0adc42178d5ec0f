import { expect, test } from 'vitest';
import { COURSE } from './course.ts';

test('every address of the first release still names a lesson', () => {
  const released = 'why-phase gradients heap patches trade pictures healing resolution'.split(' ');
  expect(COURSE.map(({ name }) => name)).toEqual(expect.arrayContaining(released));
});

test.each(COURSE)('the course counts the exercises of “$name”', async ({ name, exercises }) => {
  const exported = await import(`../../experiments/lessons/${name}.ts`);
  expect(exported[name.toUpperCase().replace('-', '_')].exercises).toHaveLength(exercises);
});
