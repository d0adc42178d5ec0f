import { create } from 'zustand';

const pathOf = (): string[] => location.hash.slice(1).split('/').filter(Boolean);

/** The parts of the address after `#`, such as `['compare', 'tables']`. Any static host serves it. */
export const useRoute = create<{ path: string[] }>(() => ({ path: pathOf() }));

addEventListener('hashchange', () => useRoute.setState({ path: pathOf() }));

/** Shows a workspace, or a page within one. The browser's Back button returns. */
export function goTo(...path: string[]): void {
  location.hash = path.join('/');
  useRoute.setState({ path });
}
