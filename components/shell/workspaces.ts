import { lazy, type ComponentType } from 'react';
import { EditWorkspace } from '../edit/EditWorkspace.tsx';

interface Workspace {
  /** Its part of the address. */
  path: string;
  label: string;
  View: ComponentType;
}

/** One row a tab. All share the document, and all but the first load on demand. */
export const WORKSPACES: readonly Workspace[] = [
  { path: 'edit', label: 'Edit', View: EditWorkspace },
  {
    path: 'compare',
    label: 'Compare',
    View: lazy(() => import('../compare/CompareWorkspace.tsx')),
  },
  { path: 'live', label: 'Live', View: lazy(() => import('../live/LiveWorkspace.tsx')) },
  { path: 'learn', label: 'Learn', View: lazy(() => import('../learn/LearnWorkspace.tsx')) },
];
