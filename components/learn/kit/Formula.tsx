import { useLayoutEffect, useRef, type ReactNode } from 'react';
import temml from 'temml';
import 'temml/dist/Temml-Local.css';
import styles from './Formula.module.css';

/** TeX, typeset as MathML, which screen readers can speak. `block` gives it a line of its own. */
export function Formula({ tex, block = false }: { tex: string; block?: boolean }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (ref.current) temml.render(tex, ref.current, { displayMode: block, throwOnError: true });
  }, [tex, block]);
  return <span ref={ref} className={styles.formula} data-block={block || undefined} />;
}
