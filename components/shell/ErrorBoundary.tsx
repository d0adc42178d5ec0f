import { Component, type ReactNode } from 'react';
import { messageOf } from '../../dsp/input-error.ts';
import { Button } from '../controls/Button.tsx';
import styles from './ErrorBoundary.module.css';

interface State {
  failure: string | null;
}

/** Keeps a view's failure from taking the header, and so Undo and Export, down with it. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = { failure: null };

  static getDerivedStateFromError(thrown: unknown): State {
    return { failure: messageOf(thrown) };
  }

  override render(): ReactNode {
    if (this.state.failure === null) return this.props.children;
    return (
      <div className={styles.failure} role="alert">
        <h2>This view stopped working</h2>
        <code>{this.state.failure}</code>
        <p>Your sound and edits are still here. If it stops again, save the project and reload.</p>
        <Button onClick={() => this.setState({ failure: null })}>Try again</Button>
      </div>
    );
  }
}
