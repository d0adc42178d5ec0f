import type { ReactNode } from 'react';
import { Button } from '../../controls/Button.tsx';
import { Dialog } from '../../controls/Dialog.tsx';
import styles from './BlindTests.module.css';

interface ConfirmationProps {
  question: string;
  action: string;
  onConfirm(): void;
  onClose(): void;
  /** What would be lost. */
  children: ReactNode;
}

export function Confirmation(props: ConfirmationProps): ReactNode {
  const { question, action, onConfirm, onClose, children } = props;
  return (
    <Dialog title={question} onClose={onClose}>
      <p>{children}</p>
      <div className={styles.choices}>
        <Button onClick={onClose}>Cancel</Button>
        <Button
          variant="primary"
          onClick={() => {
            onClose();
            onConfirm();
          }}
        >
          {action}
        </Button>
      </div>
    </Dialog>
  );
}
