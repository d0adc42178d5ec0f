import { useEffect, useRef, useState } from 'react';
import type { ArrayReader } from '../../app/files/array-reader.ts';
import type { ArrayOptions } from '../../document/arrays/options.ts';
import type { ArrayPreview } from '../../document/arrays/preview.ts';
import { messageOf } from '../../dsp/input-error.ts';

interface Answer {
  /** The last one that could be made. With a fault it is of earlier options. */
  preview: ArrayPreview | null;
  fault: string | null;
}

/** Asks for one preview at a time, and skips the options that newer ones have replaced. */
export function usePreview(
  reader: ArrayReader,
  options: ArrayOptions,
): Answer & { isBusy: boolean } {
  const [answer, setAnswer] = useState<Answer & { options?: ArrayOptions }>({
    preview: null,
    fault: null,
  });
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let isWanted = true;
    queue.current = queue.current.then(async () => {
      if (!isWanted) return;
      const outcome = await reader.preview(options).then(
        (preview) => ({ preview, fault: null }),
        (thrown) => ({ fault: messageOf(thrown) }),
      );
      if (isWanted) setAnswer((last) => ({ ...last, ...outcome, options }));
    });
    return () => void (isWanted = false);
  }, [reader, options]);
  return { preview: answer.preview, fault: answer.fault, isBusy: answer.options !== options };
}
