declare global {
  interface Window {
    probes: {
      /** From the pointer's release until the audio thread is sent the previewed samples. */
      previewMs: number[];
      longTasksMs: number[];
      /** The furthest sample that the audio thread has said it is playing. */
      played: number;
    };
  }
}

/** Runs in the page before the app, and watches its messages from outside. */
export function installProbes(): void {
  const probes: Window['probes'] = (window.probes = { previewMs: [], longTasksMs: [], played: 0 });
  let releasedAt: number | null = null;
  let isPreviewHere = false;
  const watched = new WeakSet<object>();

  new PerformanceObserver((list) => {
    probes.longTasksMs.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });

  addEventListener(
    'pointerup',
    ({ timeStamp }) => {
      releasedAt = timeStamp;
      isPreviewHere = false;
    },
    true,
  );

  window.Worker = class extends Worker {
    constructor(url: string | URL, options?: WorkerOptions) {
      super(url, options);
      // Of all the workers' outputs, only a preview has channels.
      this.addEventListener('message', ({ data }) => {
        if (data.output?.channels) isPreviewHere = true;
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
      if (args[0]?.add?.size > 0 && isPreviewHere && releasedAt !== null) {
        probes.previewMs.push(performance.now() - releasedAt);
        releasedAt = null;
      }
      return Reflect.apply(post, port, args);
    },
  });
}

/** Leaves out the shading, which is a graphics card's work and would here take the cores. */
export function skipShading(): void {
  WebGL2RenderingContext.prototype.drawArrays = () => {};
}
