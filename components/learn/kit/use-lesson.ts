import { useEffect, useMemo } from 'react';
import { notify } from '../../../app/stores/notices.ts';
import { setQuery, useRoute } from '../../../app/stores/route.ts';
import {
  MOST_SHAPES,
  readSettings,
  writeSettings,
  type SettingsOf,
  type Shapes,
} from '../../../experiments/course/fields.ts';
import type { Lesson, LessonFields } from '../../../experiments/course/lesson.ts';
import { useLessonSound, type LessonSound } from './use-lesson-sound.ts';

export interface Bound<Value> {
  value: Value;
  onChange(value: Value): void;
}

export interface LessonState<Of extends LessonFields, Output> {
  lesson: Lesson<Of, Output>;
  settings: SettingsOf<Of>;
  source: LessonSound;
  set(change: Partial<SettingsOf<Of>>): void;
  /** The props that tie a control to a setting. */
  bind<Key extends keyof Of>(key: Key): Bound<SettingsOf<Of>[Key]>;
}

/** A lesson's settings, which live in the address, and the sound that they name. */
export function useLesson<Of extends LessonFields, Output>(
  lesson: Lesson<Of, Output>,
): LessonState<Of, Output> {
  const { fields, seconds } = lesson;
  const query = useRoute(({ query }) => query);
  const { settings, refused } = useMemo(() => readSettings(fields, query), [fields, query]);
  const refusedNames = refused.join(', ');
  useEffect(() => {
    if (!refusedNames) return;
    notify('warning', `The lesson left out what it cannot use of this link: ${refusedNames}.`);
  }, [refusedNames]);

  function set(change: Partial<SettingsOf<Of>>): void {
    const now = readSettings(fields, useRoute.getState().query).settings;
    // Numbers come from sliders and drags, which should not leave a step for each pixel.
    const isGradual = Object.values(change).every((value) => typeof value === 'number');
    const gesture = isGradual ? Object.keys(change).join() : null;
    setQuery(writeSettings(fields, { ...now, ...change }), gesture);
  }

  const bind: LessonState<Of, Output>['bind'] = (key) => ({
    value: settings[key],
    onChange: (value) => set({ [key]: value } as Partial<SettingsOf<Of>>),
  });
  const source = useLessonSound(bind('sound'), fields.sound.first, seconds);
  return { lesson, settings, source, set, bind };
}

/** Adds to what is drawn, unless the address is full. */
export function addShape({ value, onChange }: Bound<Shapes>, shape: number[]): void {
  if (value.length < MOST_SHAPES) onChange([...value, shape]);
  else notify('info', `A lesson holds up to ${MOST_SHAPES} marks. Take one back first.`);
}
