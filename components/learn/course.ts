import { lazy } from 'react';

/** The lessons in order. Each is at `#learn/NAME`, and loads when it is first shown. */
export const COURSE = [
  {
    name: 'why-phase',
    title: 'Why phase matters',
    View: lazy(() => import('./lessons/why-phase/Lesson.tsx')),
  },
  {
    name: 'gradients',
    title: 'The magnitude knows the phase',
    View: lazy(() => import('./lessons/gradients/Lesson.tsx')),
  },
  {
    name: 'heap',
    title: 'Heap integration',
    View: lazy(() => import('./lessons/heap/Lesson.tsx')),
  },
  {
    name: 'patches',
    title: 'Patches of constant phase error',
    View: lazy(() => import('./lessons/patches/Lesson.tsx')),
  },
  {
    name: 'trade',
    title: 'Overlap, look-ahead and delay',
    View: lazy(() => import('./lessons/trade/Lesson.tsx')),
  },
  {
    name: 'pictures',
    title: 'Not every picture is a spectrogram',
    View: lazy(() => import('./lessons/pictures/Lesson.tsx')),
  },
  {
    name: 'healing',
    title: 'Heal a damaged recording',
    View: lazy(() => import('./lessons/healing/Lesson.tsx')),
  },
  {
    name: 'resolution',
    title: 'Time against frequency',
    View: lazy(() => import('./lessons/resolution/Lesson.tsx')),
  },
];
