import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language';
import { Compartment } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import styles from './OwnAlgorithm.module.css';

interface CodeEditorProps {
  code: string;
  /** Counts from 1. */
  faultyLine: number | null;
  onChange(code: string): void;
  onRun(code: string): void;
}

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--color-series-4)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--color-series-2)' },
  { tag: tags.string, color: 'var(--color-series-3)' },
  { tag: tags.function(tags.variableName), color: 'var(--color-series-1)' },
  { tag: tags.comment, color: 'var(--color-text-faint)' },
]);

const THEME = EditorView.theme({
  '&': { position: 'absolute !important', inset: 0 },
  '.cm-content': { caretColor: 'var(--color-text)' },
  '.cm-gutters': {
    border: 'none',
    background: 'var(--color-surface)',
    color: 'var(--color-text-faint)',
  },
});

const faultMark = new Compartment();

/** Tab is left to the browser, so that the keyboard can leave the editor. */
export function CodeEditor({ code, faultyLine, onChange, onRun }: CodeEditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const firstCode = useEffectEvent(() => code);
  const change = useEffectEvent(onChange);
  const run = useEffectEvent(onRun);

  useEffect(() => {
    const runKey = {
      key: 'Mod-Enter',
      run({ state }: EditorView): boolean {
        run(state.doc.toString());
        return true;
      },
    };
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: firstCode(),
      extensions: [
        [lineNumbers(), history(), indentOnInput(), bracketMatching(), javascript()],
        [syntaxHighlighting(COLOURS), THEME, faultMark.of([])],
        // Code from a link must not hide anything past the right edge.
        EditorView.lineWrapping,
        keymap.of([runKey, ...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ 'aria-label': 'Your algorithm', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) change(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, []);

  useEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.toString() === code) return;
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: code } });
  }, [code]);

  useEffect(() => {
    const editor = view.current;
    if (!editor) return;
    if (faultyLine === null) return editor.dispatch({ effects: faultMark.reconfigure([]) });
    const { doc } = editor.state;
    const { from } = doc.line(Math.min(Math.ceil(faultyLine), doc.lines));
    const mark = Decoration.set(Decoration.line({ class: styles.faultyLine }).range(from));
    editor.dispatch({
      effects: [
        faultMark.reconfigure(EditorView.decorations.of(mark)),
        EditorView.scrollIntoView(from),
      ],
    });
  }, [faultyLine]);

  return <div ref={parent} className={styles.editor} />;
}
