import { lazy } from 'react';

/** The lessons in order. Each is at `#learn/NAME`, and loads when it is first shown. */
export const COURSE = [
  {
    name: 'stft',
    title: 'A window slides over a sound',
    exercises: 2,
    View: lazy(() => import('./lessons/stft/Lesson.tsx')),
  },
  {
    name: 'why-phase',
    title: 'Why phase matters',
    exercises: 1,
    View: lazy(() => import('./lessons/why-phase/Lesson.tsx')),
  },
  {
    name: 'consistency',
    title: 'Consistency',
    exercises: 1,
    View: lazy(() => import('./lessons/consistency/Lesson.tsx')),
  },
  {
    name: 'pictures',
    title: 'Not every picture is a spectrogram',
    exercises: 1,
    View: lazy(() => import('./lessons/pictures/Lesson.tsx')),
  },
  {
    name: 'griffin-lim',
    title: 'Griffin-Lim',
    exercises: 2,
    View: lazy(() => import('./lessons/griffin-lim/Lesson.tsx')),
  },
  {
    name: 'gradients',
    title: 'The magnitude knows the phase',
    exercises: 1,
    View: lazy(() => import('./lessons/gradients/Lesson.tsx')),
  },
  {
    name: 'heap',
    title: 'Heap integration',
    exercises: 1,
    View: lazy(() => import('./lessons/heap/Lesson.tsx')),
  },
  {
    name: 'patches',
    title: 'Patches of constant phase error',
    exercises: 1,
    View: lazy(() => import('./lessons/patches/Lesson.tsx')),
  },
  {
    name: 'trade',
    title: 'Overlap, look-ahead and delay',
    exercises: 2,
    View: lazy(() => import('./lessons/trade/Lesson.tsx')),
  },
  {
    name: 'resolution',
    title: 'Gabor lattices',
    exercises: 1,
    View: lazy(() => import('./lessons/resolution/Lesson.tsx')),
  },
  {
    name: 'mel',
    title: 'Mel spectrograms',
    exercises: 1,
    View: lazy(() => import('./lessons/mel/Lesson.tsx')),
  },
  {
    name: 'healing',
    title: 'Heal a damaged recording',
    exercises: 1,
    View: lazy(() => import('./lessons/healing/Lesson.tsx')),
  },
  {
    name: 'inpainting',
    title: 'Draw the missing part',
    exercises: 1,
    View: lazy(() => import('./lessons/inpainting/Lesson.tsx')),
  },
  {
    name: 'own-algorithm',
    title: 'Write your own algorithm',
    exercises: 2,
    View: lazy(() => import('./lessons/own-algorithm/Lesson.tsx')),
  },
];
