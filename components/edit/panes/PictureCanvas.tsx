import { useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Picture, type DrawListener, type PictureContent } from '../../../app/pictures/picture.ts';
import styles from './PictureCanvas.module.css';
import { useSize } from './use-size.ts';

interface PictureCanvasProps {
  content: PictureContent | null;
  onDraw?: DrawListener;
}

/** Fills its parent with a view of any tile source. */
export function PictureCanvas({ content, onDraw }: PictureCanvasProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const picture = useRef<Picture>(null);
  const size = useSize(frame);
  const report = useEffectEvent<DrawListener>((scene, complete) => onDraw?.(scene, complete));

  // A canvas cannot take a second context, so each picture brings its own.
  useLayoutEffect(() => {
    const canvas = document.createElement('canvas');
    const created = new Picture(canvas, (scene, complete) => report(scene, complete));
    frame.current?.append(canvas);
    picture.current = created;
    return () => {
      created.dispose();
      canvas.remove();
    };
  }, []);

  useLayoutEffect(() => {
    if (content) picture.current?.show(content, size);
  }, [content, size]);

  return <div ref={frame} className={styles.frame} />;
}
