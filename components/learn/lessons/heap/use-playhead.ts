import { useEffect, useState } from 'react';

/** A quarter of the way in, the picture already shows ridges, frontier and untouched ground. */
const FIRST_PROGRESS = 1 / 4;
/** Those who ask for less motion get a slide show. */
const REDUCED_MOTION_MS = 1000;

export interface Playhead {
  step: number;
  lastStep: number;
  isPlaying: boolean;
  toggle(): void;
  /** Also pauses. */
  goTo(step: number): void;
}

/** A position in a film. It is kept as a share, so that it carries over to the next film. */
export function usePlayhead(lastStep: number, stepsPerSecond: number): Playhead {
  const [progress, setProgress] = useState(FIRST_PROGRESS);
  const [isRunning, setRunning] = useState(false);
  const isPlaying = isRunning && progress < 1 && lastStep > 0;

  useEffect(() => {
    if (!isPlaying) return;
    const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
    let shownAt = performance.now();
    let request = requestAnimationFrame(function advance(now) {
      request = requestAnimationFrame(advance);
      if (now - shownAt < (reducedMotion.matches ? REDUCED_MOTION_MS : 0)) return;
      // A hidden tab gets no frames, and the film waits for it.
      const seconds = Math.min(now - shownAt, REDUCED_MOTION_MS) / 1000;
      shownAt = now;
      setProgress((share) => Math.min(share + (seconds * stepsPerSecond) / lastStep, 1));
    });
    return () => cancelAnimationFrame(request);
  }, [isPlaying, lastStep, stepsPerSecond]);

  return {
    step: Math.round(progress * lastStep),
    lastStep,
    isPlaying,
    toggle() {
      if (progress === 1) setProgress(0);
      setRunning(!isPlaying);
    },
    goTo(step) {
      setRunning(false);
      if (lastStep > 0) setProgress(Math.min(Math.max(step / lastStep, 0), 1));
    },
  };
}
