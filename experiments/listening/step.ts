/** All that a listener's page is told. Nothing here says what is behind a hidden button. */
import { countShown, isGraded, methodsOf, pagesOf } from './pages.ts';
import type {
  Method,
  PageText,
  Question,
  TestDescription,
  TestResult,
  TrialPage,
} from './test-record.ts';

export interface TrialStep extends Pick<
  TrialPage,
  'type' | 'method' | 'undecided' | 'scales' | 'lenient' | 'playsOnce' | 'sound'
> {
  training: boolean;
  freeVolume?: boolean;
  /** Among the graded trials, or among those of the training, from 1. */
  position: number;
  count: number;
  voices: { key: string; label: string; secondsToHear: number }[];
  /** How many of the voices, from the first, are not hidden. */
  named: number;
}

export type Step = PageText & { index: number; isLast: boolean; volumeDb: number } & (
    | TrialStep
    | { type: 'text' }
    | { type: 'volume' }
    | { type: 'consent'; required: boolean }
    /** How many versions each sound has. The first of each is its reference. */
    | { type: 'familiarisation'; rows: number[] }
    | { type: 'questionnaire'; questions: Question[] }
  );

/** What is said of a test before it starts. */
export interface Introduction {
  id: string;
  title: string;
  methods: Method[];
  trials: number;
  /** Whether it has instructions of its own. */
  explainsItself: boolean;
}

export interface Standing {
  id: string;
  listener: string;
  /** Null once the sitting is over. */
  step: Step | null;
  farewell?: string;
  /** At the end, if the test's author lets listeners see it. */
  shownResult?: TestResult;
}

export function introductionOf(test: TestDescription): Introduction {
  const { id, title } = test;
  const explainsItself = pagesOf(test).some(({ type, text }) => type !== 'consent' && text);
  const trials = countShown(test, isGraded)[1];
  return { id, title, methods: methodsOf(test), trials, explainsItself };
}
