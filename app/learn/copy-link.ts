import { notify } from '../stores/notices.ts';
import { hashOf, useRoute, type Query } from '../stores/route.ts';

/** Copies the address of what is shown, with any further settings. */
export async function copyLink(more: Query = {}): Promise<void> {
  const { path, query } = useRoute.getState();
  const link = new URL(hashOf({ path, query: { ...query, ...more } }), location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    notify('info', 'The link is copied.');
  } catch {
    // A page that is served over plain HTTP has no clipboard.
    prompt('Copy this link:', link);
  }
}
