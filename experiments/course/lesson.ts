import type { Sound } from '../../dsp/sound.ts';
import type { Field, Fields, SettingsOf } from './fields.ts';

export type LessonFields = Fields & { sound: Field<string> };

/** What a lesson computes from: its settings, with the samples in place of the sound's name. */
export type Trial<Of extends LessonFields> = Omit<SettingsOf<Of>, 'sound'> & { sound: Sound };

/** Why an answer falls short, or null where it does not. */
export type Objection = string | null;

export interface Exercise<Of extends LessonFields, Output> {
  /** Progress is stored under this, so it never changes. */
  id: string;
  task: string;
  /** The goals of the others were measured on the lesson's first sound, and hold for that alone. */
  takesAnySound?: boolean;
  judge(settings: SettingsOf<Of>, output: Output): Objection[];
}

/** All of a lesson that is not its view. The page and the tests both start from this. */
export interface Lesson<Of extends LessonFields, Output> {
  fields: Of;
  /** How much of a sound it takes. */
  seconds: number;
  exercises: readonly Exercise<Of, Output>[];
}

/** Empty if the exercise is passed. */
export function objectionsTo<Of extends LessonFields, Output>(
  { fields }: Lesson<Of, Output>,
  exercise: Exercise<Of, Output>,
  settings: SettingsOf<Of>,
  output: Output,
): string[] {
  if (!exercise.takesAnySound && settings.sound !== fields.sound.first) {
    return [`This exercise is set on the sound “${fields.sound.first}”.`];
  }
  return exercise.judge(settings, output).filter((objection) => objection !== null);
}

export function unless(isMet: boolean, objection: string): Objection {
  return isMet ? null : objection;
}

/** A figure is judged as it is shown, to one decimal. */
function bounded(side: 'most' | 'least') {
  return (name: string, value: number | null, limit: number, unit = ' dB'): Objection => {
    if (value === null) return `${name} cannot be measured on silence.`;
    const shown = Number(value.toFixed(1));
    const isMet = side === 'most' ? shown <= limit : shown >= limit;
    const spelt = (number: number): string => `${number}${unit}`.replace('-', '−');
    return unless(isMet, `${name} is ${spelt(shown)}, and should be at ${side} ${spelt(limit)}.`);
  };
}

export const atMost = bounded('most');
export const atLeast = bounded('least');
