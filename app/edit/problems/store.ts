import { create } from 'zustand';
import type { Edit } from '../../../document/edits/edit.ts';
import type { Problem } from '../../../document/problems/problem.ts';
import { onPlacesLost } from '../selection/selection.ts';

interface ProblemsState {
  /** From 0 to 1 while a search runs, and otherwise null. */
  progress: number | null;
  /** What the last search found, in order of time. Null before any. */
  problems: readonly Problem[] | null;
  /** The edits of the sound that was searched. */
  searched: readonly Edit[];
  /** The problem that the user has stepped to, or −1. */
  current: number;
}

const NONE: ProblemsState = { progress: null, problems: null, searched: [], current: -1 };

export const useProblems = create<ProblemsState>(() => NONE);

let search = new AbortController();

export function stopSearch(): void {
  search.abort();
  useProblems.setState({ progress: null });
}

export function forgetProblems(): void {
  stopSearch();
  useProblems.setState(NONE);
}

/** Ends any search that runs, and gives the signal of a new one. */
export function beginSearch(): AbortSignal {
  forgetProblems();
  search = new AbortController();
  useProblems.setState({ progress: 0 });
  return search.signal;
}

onPlacesLost(forgetProblems);
