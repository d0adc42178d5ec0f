import { create } from 'zustand';

export interface Notice {
  id: number;
  severity: 'error' | 'warning' | 'info';
  text: string;
  /** An offer that is `forDocument` ends when another document is opened. */
  action?: { label: string; run(): void; forDocument?: boolean };
}

/** Messages that the page shows until they are dismissed. */
export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

let nextId = 1;

/** Shows a message, in place of any earlier one with the same text. */
export function notify(
  severity: Notice['severity'],
  text: string,
  action?: Notice['action'],
): void {
  useNotices.setState(({ notices }) => ({
    notices: [
      ...notices.filter((old) => old.text !== text),
      { id: nextId++, severity, text, action },
    ],
  }));
}

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((old) => old.id !== id) }));
}

export function withdrawOffersForDocument(): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter(({ action }) => !action?.forDocument),
  }));
}
