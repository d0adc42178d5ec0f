import { useEffect } from 'react';
import { showGuest, unpackCode, useOwnCode } from '../../../../app/learn/own-code.ts';
import { notify } from '../../../../app/stores/notices.ts';
import { redirect, useRoute } from '../../../../app/stores/route.ts';
import { messageOf } from '../../../../dsp/input-error.ts';

/** The code in the editor. What a link brings is shown there, and is never run from here. */
export function useCode(packed: string): string {
  useEffect(() => {
    if (!packed) return;
    try {
      showGuest(unpackCode(packed), 'a link');
    } catch (thrown) {
      notify('error', `Could not read the code in this link. ${messageOf(thrown)}`);
    }
    // The editor's text moves on from here, and the address must not claim to hold it.
    const { path, query } = useRoute.getState();
    const others = Object.entries(query).filter(([key]) => key !== 'code');
    redirect({ path, query: Object.fromEntries(others) });
  }, [packed]);
  return useOwnCode(({ draft, guest }) => guest?.code ?? draft);
}
