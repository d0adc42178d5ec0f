declare global {
  interface Window {
    probes: {
      /** What the workers send first for a stroke: Lab's preview, or Repair's finished pieces. */
      awaited: 'channels' | 'samples';
      /** From the pointer's last release until the audio thread was sent the last of those. */
      heardMs: number | null;
      longTasksMs: number[];
      /** The furthest sample that the audio thread has said it is playing. */
      played: number;
    };
  }
}

/** Runs in the page before the app, and watches its messages from outside. */
export function installProbes(): void {
  const probes: Window['probes'] = (window.probes = {
    awaited: 'channels',
    heardMs: null,
    longTasksMs: [],
    played: 0,
  });
  let releasedAt: number | null = null;
  let hasArrived = false;
  let isReleasing = false;
  const watched = new WeakSet<object>();

  new PerformanceObserver((list) => {
    probes.longTasksMs.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });

  addEventListener(
    'pointerup',
    ({ timeStamp }) => {
      releasedAt = timeStamp;
      probes.heardMs = null;
      // Pieces that were computed ahead go to the audio thread while this event is handled.
      hasArrived = isReleasing = probes.awaited === 'samples';
    },
    true,
  );
  addEventListener('pointerup', () => (hasArrived = isReleasing = false));

  window.Worker = class extends Worker {
    constructor(url: string | URL, options?: WorkerOptions) {
      super(url, options);
      // Of all the workers' outputs, only a preview has channels, and only a piece samples.
      this.addEventListener('message', ({ data }) => {
        if (data.type === 'done' && data.output?.[probes.awaited]) hasArrived = true;
      });
    }
  };

  MessagePort.prototype.postMessage = new Proxy(MessagePort.prototype.postMessage, {
    apply(post, port: MessagePort, args) {
      if (args[0]?.cue && !watched.has(port)) {
        watched.add(port);
        port.addEventListener('message', ({ data }) => {
          probes.played = Math.max(probes.played, data.position ?? 0);
        });
      }
      if (args[0]?.add?.size > 0 && hasArrived && releasedAt !== null) {
        probes.heardMs = performance.now() - releasedAt;
        hasArrived = isReleasing;
      }
      return Reflect.apply(post, port, args);
    },
  });
}

/** Leaves out the shading, which is a graphics card's work and would here take the cores. */
export function skipShading(): void {
  WebGL2RenderingContext.prototype.drawArrays = () => {};
}
