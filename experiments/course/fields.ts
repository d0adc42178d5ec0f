/** One setting of a lesson, and how the address spells it. */
export interface Field<Value> {
  first: Value;
  /** Undefined for a text that names no allowed value. */
  read(text: string): Value | undefined;
  write(value: Value): string;
}

export type Fields = Record<string, Field<unknown>>;
export type SettingsOf<Of extends Fields> = { [Key in keyof Of]: Of[Key]['first'] };

export interface RangeField extends Field<number> {
  bounds: { min: number; max: number; step: number };
}

export interface ChoiceField<Value> extends Field<Value> {
  values: readonly Value[];
}

/** Whatever is drawn in a lesson, as one row of whole numbers for each shape. */
export type Shapes = readonly (readonly number[])[];

const DECIMAL = /^-?\d+(\.\d+)?$/;
const MOST_NUMBER = 99_999;
const MOST_SHAPE_LENGTH = 400;
export const MOST_SHAPES = 60;

export function range(first: number, min: number, max: number, step = 1): RangeField {
  return {
    first,
    bounds: { min, max, step },
    write: String,
    read(text) {
      const value = DECIMAL.test(text) ? Number(text) : NaN;
      const steps = (value - min) / step;
      const isOnStep = Math.abs(steps - Math.round(steps)) < 1e-6;
      return value >= min && value <= max && isOnStep ? value : undefined;
    },
  };
}

export function choice<const Value extends string | number>(
  first: NoInfer<Value>,
  values: readonly Value[],
): ChoiceField<Value> {
  return { first, values, write: String, read: (text) => values.find((one) => `${one}` === text) };
}

/** The name of a sound, which only the page can check. */
export function soundName(first: string): Field<string> {
  return { first, write: String, read: String };
}

/** Spelt `1.2.3_4.5.6`, which needs no escapes in an address. */
export function shapes(isValid: (shape: readonly number[]) => boolean): Field<Shapes> {
  const fits = (shape: number[]): boolean =>
    shape.length <= MOST_SHAPE_LENGTH && shape.every((x) => x <= MOST_NUMBER) && isValid(shape);
  return {
    first: [],
    write: (all) => all.map((shape) => shape.join('.')).join('_'),
    read(text) {
      if (text === '') return [];
      if (!/^\d+([._]\d+)*$/.test(text)) return undefined;
      const all = text.split('_').map((shape) => shape.split('.').map(Number));
      return all.length <= MOST_SHAPES && all.every(fits) ? all : undefined;
    },
  };
}

/** The settings in an address. Those that it lacks or that are `refused` keep their first value. */
export function readSettings<Of extends Fields>(
  fields: Of,
  query: Record<string, string>,
): { settings: SettingsOf<Of>; refused: string[] } {
  const refused = Object.keys(query).filter(
    (key) => !Object.hasOwn(fields, key) || fields[key].read(query[key]) === undefined,
  );
  const entries = Object.entries(fields).map(([key, field]) => [
    key,
    (Object.hasOwn(query, key) ? field.read(query[key]) : undefined) ?? field.first,
  ]);
  return { settings: Object.fromEntries(entries), refused };
}

/** Only what differs from the first values, which keeps links short. */
export function writeSettings<Of extends Fields>(
  fields: Of,
  settings: SettingsOf<Of>,
): Record<string, string> {
  const changed = Object.entries(fields).flatMap(([key, field]) => {
    const text = field.write(settings[key]);
    return text === field.write(field.first) ? [] : [[key, text]];
  });
  return Object.fromEntries(changed);
}
