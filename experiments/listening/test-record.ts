import type { Settings } from '../../document/settings.ts';
import type { Sound } from '../../dsp/sound.ts';

export const METHODS = ['abx', 'preference', 'mushra', 'bs1116', 'mos'] as const;
export type Method = (typeof METHODS)[number];

export const METHOD_NAMES: Record<Method, string> = {
  abx: 'ABX',
  preference: 'A/B preference',
  mushra: 'MUSHRA',
  bs1116: 'BS.1116',
  mos: 'MOS',
};

/** One of the things that a test asks about, such as a codec. */
export interface Condition {
  /** Unique within the test. */
  id: string;
  label: string;
  role: 'reference' | 'anchor' | 'variant';
  /** How a variant was made, if Phasebrush made it. */
  settings?: Settings;
}

/** What the standards call an item: one excerpt, which is heard under several conditions. */
export interface TestItem {
  name: string;
  /** E by condition, where there is one. */
  errorsDb: Record<string, number | null>;
  /** Objective scores against the reference: by the score's name, then by condition. */
  scores?: Record<string, Record<string, number>>;
}

export interface PageText {
  title?: string;
  /** HTML, of which only plain formatting is shown. */
  text?: string;
}

/** One category of a scale or a question. `value` is what a table shows for it. */
export interface Category {
  value: string;
  label: string;
}

export interface Question {
  /** Its column in tables. */
  name: string;
  label: string;
  type: 'text' | 'long-text' | 'number' | 'choice';
  required?: boolean;
  choices?: Category[];
  min?: number;
  max?: number;
}

export interface TrialPage extends PageText {
  type: 'trial';
  method: Method;
  /** Names it in tables. */
  id: string;
  /** An index into the test's sounds. */
  sound: number;
  /** Those that are judged. ABX, preference and BS.1116 have two. */
  conditions: string[];
  /**
   * The condition that is offered by name. With one, ABX hides the order of its two conditions and
   * asks which is the reference; without, it names them A and B and hides X.
   */
  reference?: string;
  /** Its answers are kept, but join no figure. */
  training?: boolean;
  /** The label of a third answer, which makes a choice unforced. */
  undecided?: string;
  /** MOS only: each is rated on all of these. Categories run from the lowest up. */
  scales?: Category[][];
  /** Waives MUSHRA's rating of 100, or a rating on each scale of MOS. */
  lenient?: boolean;
  /** MOS only: a rating need not wait for the end of the sound. */
  partial?: boolean;
  unshuffled?: boolean;
  showsNames?: boolean;
  playsOnce?: boolean;
  /** From a page of webMUSHRA that shows several stimuli at once, and so has its own table. */
  multiStimulus?: boolean;
}

export type Page =
  | TrialPage
  | (PageText & { type: 'text' })
  | (PageText & { type: 'consent'; required: boolean })
  | (PageText & { type: 'volume'; sound: number; condition: string; startDb: number })
  /** Free listening to every version of some sounds. */
  | (PageText & { type: 'familiarisation'; sounds: number[] })
  | (PageText & { type: 'questionnaire'; questions: Question[] });

export interface PageGroup {
  type: 'group';
  shuffled: boolean;
  pages: (Page | PageGroup)[];
  /** How many are shown, if not each once. Every one comes once before any comes again. */
  count?: number;
}

/** What was done to the sounds, for the account of the method. */
export interface Preparation {
  aligns: boolean;
  /** Whether loudness is matched over all sounds, within each, or not at all. */
  level: 'all' | 'item' | 'none';
  /** Null keeps all of each sound. */
  longestSeconds: number | null;
}

/** A listening test without its audio. */
export interface TestDescription {
  /** Random, and made once, so that results can be matched to their test. */
  id: string;
  title: string;
  /** That of the first trial. A study from webMUSHRA can mix several. */
  method: Method;
  /** With the hidden reference and the anchors. Not every sound need have them all. */
  conditions: Condition[];
  sounds: TestItem[];
  pages: (Page | PageGroup)[];
  showsResults: boolean;
  /** Every trial has a volume control, and a result holds its last setting. */
  freeVolume?: boolean;
  /** HTML that is shown at the end. */
  farewell?: string;
  preparation?: Preparation;
  /** The `testId` of the webMUSHRA file that it was made from. */
  webMushraId?: string;
}

export interface ListeningTest {
  description: TestDescription;
  /** By sound, then by the id of the condition. Those of one sound have one sample rate. */
  audio: Map<string, Sound>[];
}

/** How a trial was worked on. The lists follow its play buttons, from the left. */
export interface Effort {
  seconds: number;
  plays: number[];
  heardSeconds: number[];
}

export interface Answer {
  /** An index into the test's trial pages, in the order in which the test lists them. */
  trial: number;
  /** The conditions behind the hidden buttons, from the left; empty where it is not known. */
  order: string[];
  /** The condition that was preferred, or taken for X or the reference. Null is undecided. */
  choice?: string | null;
  /** For each scale, the ratings by condition. */
  ratings?: Record<string, number>[];
  effort?: Effort;
}

/** What one listener has said in one sitting. */
export interface Responses {
  /** Random, and made when the sitting starts, so that the same result is never counted twice. */
  id: string;
  listener: string;
  /** In ISO 8601. */
  startedAt?: string;
  finishedAt?: string;
  volumeDb?: number;
  /** Whether every request for consent was agreed to. */
  consented?: boolean;
  answers: Answer[];
  questionnaire?: { name: string; value: string }[];
}

/** It describes its test, so that it can be read alone. */
export interface TestResult extends Responses {
  test: TestDescription;
}
