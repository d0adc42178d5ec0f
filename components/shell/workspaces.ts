import { lazy, type ComponentType } from 'react';
import { EditStatus } from '../edit/EditStatus.tsx';
import { EditWorkspace } from '../edit/EditWorkspace.tsx';
import { Hint } from '../edit/Hint.tsx';
import { ModeSwitch } from '../edit/ModeSwitch.tsx';

export interface Workspace {
  /** Its part of the address. */
  path: string;
  label: string;
  View: ComponentType;
  /** Its controls in the header. */
  Switch?: ComponentType;
  /** What the status bar says while there is no notice, and what it always shows. */
  Idle?: ComponentType;
  Status?: ComponentType;
}

/** One row a tab. All share the document, and all but the first load on demand. */
export const WORKSPACES: readonly Workspace[] = [
  {
    path: 'edit',
    label: 'Edit',
    View: EditWorkspace,
    Switch: ModeSwitch,
    Idle: Hint,
    Status: EditStatus,
  },
  {
    path: 'compare',
    label: 'Compare',
    View: lazy(() => import('../compare/CompareWorkspace.tsx')),
  },
  { path: 'live', label: 'Live', View: lazy(() => import('../live/LiveWorkspace.tsx')) },
  { path: 'learn', label: 'Learn', View: lazy(() => import('../learn/LearnWorkspace.tsx')) },
];
