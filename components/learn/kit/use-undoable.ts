import { useState } from 'react';

interface Undoable<Value> {
  value: Value;
  set(value: Value): void;
  /** Absent while there is nothing to take back. */
  undo?(): void;
}

export function useUndoable<Value>(first: Value): Undoable<Value> {
  const [history, setHistory] = useState([first]);
  const value = history[history.length - 1];
  return {
    value,
    set: (next) => setHistory(next === value ? history : [...history, next]),
    undo: history.length > 1 ? () => setHistory(history.slice(0, -1)) : undefined,
  };
}
