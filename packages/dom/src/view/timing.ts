export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** Waits until the events that go with the next frame are out. A hidden page draws none. */
export async function afterFrame(window: Window): Promise<void> {
  const { document } = window;
  if (!document.hidden) {
    const waiting = new AbortController();
    await new Promise((resolve) => {
      window.requestAnimationFrame(resolve);
      document.addEventListener('visibilitychange', resolve, { signal: waiting.signal });
    });
    waiting.abort();
  }
  await nextTask();
}
