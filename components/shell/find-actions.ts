import type { Action } from '../../app/actions.ts';

/** Either spelling of "normalise" or "colour" finds the other. */
function folded(text: string): string {
  return text.toLowerCase().replaceAll('iz', 'is').replaceAll('our', 'or');
}

/** The actions that have every word of the query, in the label before those in the help. */
export function findActions(actions: readonly Action[], query: string): Action[] {
  const words = folded(query).split(/\s+/).filter(Boolean);
  const phrase = words.join(' ');

  function rank({ label, help = '' }: Action): number {
    const name = folded(label);
    if (name === phrase) return 0;
    if (name.startsWith(phrase)) return 1;
    if (words.every((word) => ` ${name}`.includes(` ${word}`))) return 2;
    if (words.every((word) => name.includes(word))) return 3;
    return words.every((word) => `${name} ${folded(help)}`.includes(word)) ? 4 : Infinity;
  }

  const newestByLabel = new Map(actions.map((action) => [action.label, action]));
  return [...newestByLabel.values()]
    .filter((action) => rank(action) < Infinity)
    .sort((a, b) => rank(a) - rank(b) || a.label.localeCompare(b.label));
}
