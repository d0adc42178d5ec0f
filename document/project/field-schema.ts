import * as v from 'valibot';
import type { Edit } from '../edits/edit.ts';
import type { EditBase } from '../edits/kind.ts';
import { between } from './region-schema.ts';

export const decibels = between(-200, 200);
export const finite = v.pipe(v.number(), v.finite());
export const duration = between(1e-9, 1e6);
export const time = between(0, 1e6);
export const span = { startSeconds: time, endSeconds: time };

/** For each kind among some edits, a schema for each of its own fields. */
export type FieldsByKind<Edits extends Edit> = {
  [E in Edits as E['kind']]: { [Key in Exclude<keyof E, keyof EditBase>]: v.GenericSchema<E[Key]> };
};
