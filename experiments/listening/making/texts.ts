/** What a study says unless its author writes something else. All of it is plain text. */
import { InputError } from '../../../dsp/input-error.ts';
import type { Category, Method, Question } from '../test-record.ts';

export const INSTRUCTIONS: Record<Method, string> = {
  abx: 'In each trial, X is A or B, as by the toss of a coin. Switch among the three as often as you like, and say which one X is. If you cannot tell, guess.',
  preference:
    'In each trial you hear two versions of a sound, A and B. Switch between them as often as you like, and say which one you prefer.',
  mushra:
    'In each trial you compare several unnamed versions of a sound with its reference, and rate their quality from 0 to 100. Any difference from the reference counts as a fault. One of the versions is the reference itself, so at least one deserves 100.',
  bs1116:
    'In each trial, A is the reference. One of B and C is the reference too, and the other has been processed. Give 5.0 to the one that you take for the reference, and grade the other by how much its difference from A disturbs you.',
  mos: 'In each trial you hear one sound. Listen to its end, and then rate its quality, from bad to excellent.',
};

export const CONSENT = `This study records the name that you gave, your answers, and how long and how often you play each sound. They go to the person who runs the study.

Taking part is voluntary, and you can stop at any time.`;

export const QUESTIONS = `What did you listen with? | Headphones | Earbuds | Loudspeakers
Have you taken listening tests before? | Never | A few times | Often
Is there anything that you would like to add?`;

/** The absolute category rating of ITU-T P.800. */
export const QUALITY_SCALE: Category[] = ['Bad', 'Poor', 'Fair', 'Good', 'Excellent'].map(
  (label, at) => ({ value: String(at + 1), label }),
);

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Blank lines separate paragraphs. Nothing in the text becomes markup. */
export function htmlOf(text: string): string {
  const paragraphs = text.trim().split(/\s*\n\s*\n\s*/);
  return paragraphs
    .map((each) => `<p>${escapeMarkup(each).replace(/\r?\n/g, '<br>')}</p>`)
    .join('');
}

/** A question a line. Its choices, if it has any, follow it, each after a vertical bar. */
export function questionsIn(text: string): Question[] {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  const questions = lines.map((line): Question => {
    const [label, ...others] = line.split('|').map((part) => part.trim());
    if (label === '')
      throw new InputError(`The line “${line.trim()}” has choices but no question.`);
    const choices = [...new Set(others)].filter(Boolean).map((value) => ({ value, label: value }));
    return choices.length > 0
      ? { name: label, label, type: 'choice', choices }
      : { name: label, label, type: 'long-text' };
  });
  const twice = questions.find(({ name }, at) => questions.findIndex((q) => q.name === name) < at);
  if (twice) throw new InputError(`The question “${twice.label}” is asked twice. Remove one.`);
  return questions;
}
