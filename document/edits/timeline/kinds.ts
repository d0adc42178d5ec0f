import { deletion, trim } from './cut.ts';
import { paste, silence } from './insert.ts';

export const TIMELINE_KINDS = { trim, delete: deletion, silence, paste };
