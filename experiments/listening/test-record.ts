import type { Settings } from '../../document/settings.ts';

/** One of the things that a test asks about, the same for each of its sounds. */
export interface Condition {
  /** Unique within the test. */
  id: string;
  label: string;
  role: 'reference' | 'anchor' | 'variant';
  /** How a variant was made. */
  settings?: Settings;
}

/** A listening test without its audio. */
export interface TestDescription {
  /** Random, and made once, so that results can be matched to their test. */
  id: string;
  title: string;
  method: 'abx' | 'mushra';
  /** Two for ABX: A, then B. For MUSHRA all that are rated, with the hidden reference and anchors. */
  conditions: Condition[];
  /** `errorsDb` gives E by condition, where there is one. */
  sounds: { name: string; errorsDb: Record<string, number | null> }[];
  /** ABX only: how many trials there are in all. */
  trials?: number;
}

export interface AbxAnswer {
  /** An index into the test's sounds. */
  sound: number;
  /** Indices into the test's conditions: what X was, and what the listener took it for. */
  truth: 0 | 1;
  answer: 0 | 1;
}

export interface MushraAnswer {
  sound: number;
  /** From 0 to 100, by condition. */
  ratings: Record<string, number>;
}

/** One listener's finished sitting. It describes its test, so that it can be read alone. */
export interface TestResult {
  /** Random, and made when the sitting starts, so that the same result is never counted twice. */
  id: string;
  test: TestDescription;
  listener: string;
  /** In ISO 8601. */
  finishedAt: string;
  answers: AbxAnswer[] | MushraAnswer[];
}
