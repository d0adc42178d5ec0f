import { trim } from './trim.ts';

export const TIMELINE_KINDS = { trim };
