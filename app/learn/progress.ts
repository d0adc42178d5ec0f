import { create } from 'zustand';
import { notify } from '../stores/notices.ts';
import { deviceStorage } from '../web-storage.ts';

const STORAGE_KEY = 'phasebrush.exercises';

function stored(): string[] {
  const passed = deviceStorage.getJson(STORAGE_KEY);
  return Array.isArray(passed) ? passed.filter((one) => typeof one === 'string') : [];
}

/** The exercises that were passed on this device, each as `lesson/exercise`. */
export const useProgress = create<{ passed: string[] }>(() => ({ passed: stored() }));

addEventListener('storage', ({ key }) => {
  if (key === STORAGE_KEY) useProgress.setState({ passed: stored() });
});

function save(passed: string[]): void {
  useProgress.setState({ passed });
  if (deviceStorage.setJson(STORAGE_KEY, passed)) return;
  notify('warning', 'The browser stores nothing for this page, so progress lasts until it closes.');
}

export function markPassed(lesson: string, exercise: string): void {
  save([...new Set([...useProgress.getState().passed, `${lesson}/${exercise}`])]);
}

export function passedIn(passed: string[], lesson: string): string[] {
  return passed.filter((one) => one.startsWith(`${lesson}/`));
}

export function forgetProgress(lesson: string): void {
  const { passed } = useProgress.getState();
  const forgotten = passedIn(passed, lesson);
  save(passed.filter((one) => !forgotten.includes(one)));
}
