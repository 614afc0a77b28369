const TICK_MS = 100;

/**
 * Like setTimeout, but counts only the time in which this process runs: a laptop's sleep, or any other pause,
 * is one tick however long it lasts. Returns a function that cancels it.
 */
export function awakeTimer(limitMs: number, onEnd: () => void): () => void {
  const tickMs = Math.min(TICK_MS, limitMs);
  let leftMs = limitMs;
  const timer = setInterval(() => {
    leftMs -= tickMs;
    if (leftMs > 0) return;
    clearInterval(timer);
    onEnd();
  }, tickMs);
  return () => clearInterval(timer);
}
