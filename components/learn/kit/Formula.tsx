import { useLayoutEffect, useRef, type ReactNode } from 'react';
import temml from 'temml';
import 'temml/dist/Temml-Local.css';
import { FORMULAS, type FormulaName } from '../../../experiments/course/formulas.ts';
import { SYMBOLS, symbolsIn } from '../../../experiments/course/glossary.ts';
import styles from './Formula.module.css';

/** TeX, typeset as MathML, which screen readers can speak. `block` gives it a line of its own. */
export function Formula({ tex, block = false }: { tex: string; block?: boolean }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (ref.current) temml.render(tex, ref.current, { displayMode: block, throwOnError: true });
  }, [tex, block]);
  return <span ref={ref} className={styles.formula} data-block={block || undefined} />;
}

/** A formula over its symbols' meanings, less those of the formulas that it comes `after`. */
export function Equation(props: { name: FormulaName; after?: FormulaName[] }): ReactNode {
  const known = (props.after ?? []).flatMap((name) => symbolsIn(FORMULAS[name]));
  const symbols = symbolsIn(FORMULAS[props.name]).filter((symbol) => !known.includes(symbol));
  return (
    <div>
      <Formula block tex={FORMULAS[props.name]} />
      <dl className={styles.symbols}>
        {symbols.map((symbol) => (
          <div key={symbol} title={SYMBOLS[symbol].definition}>
            <dt>
              <Formula tex={symbol} />
            </dt>
            <dd>{SYMBOLS[symbol].name}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
