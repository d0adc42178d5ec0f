import type { PreparedItem } from '../experiments/listening/making/prepare-item.ts';

export type StudyReply = { item: PreparedItem } | { refusal: string };
