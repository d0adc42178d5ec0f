import { Download, Play, RotateCcw, Share2, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { download } from '../../../../app/files/download.ts';
import { copyLink } from '../../../../app/learn/copy-link.ts';
import {
  dropGuest,
  editCode,
  packCode,
  readCodeFile,
  setDraft,
  showGuest,
  useOwnCode,
} from '../../../../app/learn/own-code.ts';
import { notify } from '../../../../app/stores/notices.ts';
import { messageOf } from '../../../../dsp/input-error.ts';
import { STARTER_CODE } from '../../../../experiments/lessons/own-algorithm.ts';
import { Button } from '../../../controls/Button.tsx';
import { IconButton } from '../../../controls/IconButton.tsx';
import { formatDuration } from '../../../quantities.ts';
import { FileButton } from '../../kit/FileButton.tsx';
import { CodeEditor } from './CodeEditor.tsx';
import styles from './OwnAlgorithm.module.css';
import type { OwnRunner } from './use-own-run.ts';

function statusOf({ isRunning, wasStopped, run }: OwnRunner, code: string): string {
  if (isRunning) return 'Running…';
  if (wasStopped) return 'Stopped.';
  if (!run) return '';
  const cost = `${formatDuration(run.seconds)}, ${run.stftCalls} calls of stft`;
  return run.code === code ? cost : 'Changed since the last run';
}

async function openFile(file: File): Promise<void> {
  try {
    showGuest(await readCodeFile(file), `“${file.name}”`);
  } catch (thrown) {
    notify('error', `Could not open “${file.name}”. ${messageOf(thrown)}`);
  }
}

async function share(code: string): Promise<void> {
  try {
    await copyLink({ code: packCode(code) });
  } catch (thrown) {
    notify('error', `Could not make a link. ${messageOf(thrown)}`);
  }
}

/** The editor, with its buttons above it and what the code printed below. */
export function CodePanel(props: { code: string; runner: OwnRunner; canRun: boolean }): ReactNode {
  const { code, runner, canRun } = props;
  const { isRunning, fault, log } = runner;
  const guest = useOwnCode(({ guest }) => guest);
  return (
    <div className={styles.panel}>
      <div className={styles.tools}>
        <Button
          variant="primary"
          icon={isRunning ? Square : Play}
          disabled={!canRun}
          help={
            isRunning ? 'Ends the run, even in an endless loop.' : 'Runs the code in the sandbox.'
          }
          shortcut={isRunning ? undefined : 'mod+enter'}
          onClick={() => (isRunning ? runner.stop() : runner.start(code))}
        >
          {isRunning ? 'Stop' : 'Run'}
        </Button>
        <output aria-label="State of the run">{statusOf(runner, code)}</output>
        <IconButton
          icon={RotateCcw}
          label="Starter code"
          help="Shows Griffin-Lim again. Your own code is kept."
          onClick={() => showGuest(STARTER_CODE, 'the lesson')}
        />
        <FileButton
          label="Open code"
          inputLabel="Code file"
          help="Shows a JavaScript file in the editor, without running it."
          accept=".js,.txt"
          onFile={openFile}
        />
        <IconButton
          icon={Download}
          label="Save code"
          help="Saves the code as a file."
          onClick={() => download(new Blob([code], { type: 'text/javascript' }), 'algorithm.js')}
        />
        <IconButton
          icon={Share2}
          label="Copy link with code"
          help="Copies an address that holds this code."
          onClick={() => void share(code)}
        />
      </div>
      {guest && (
        <div className={styles.guest} role="note">
          <span>
            This code is from <bdi>{guest.from}</bdi>. It runs only when you press Run, and is not
            saved.
          </span>
          <Button
            help="Replaces the code that is kept on this device."
            onClick={() => setDraft(code)}
          >
            Keep as mine
          </Button>
          <Button help="Drops this code, and shows your own again." onClick={dropGuest}>
            Back to mine
          </Button>
        </div>
      )}
      <CodeEditor
        key={guest ? 'guest' : 'draft'}
        code={code}
        faultyLine={fault?.code === code ? fault.line : null}
        onChange={editCode}
        onRun={runner.start}
      />
      {fault && (
        <p role="alert" className={styles.fault}>
          {fault.message}
        </p>
      )}
      {log.length > 0 && (
        <pre role="log" aria-label="Printed" tabIndex={0} className={styles.log}>
          {log.join('\n')}
        </pre>
      )}
    </div>
  );
}
