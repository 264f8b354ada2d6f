/**
 * A script for the page, which notes in the top frame's `shown` what the element `word` says in each frame
 * that shows it, and in `shownAtMs` when it first said so. It reads in a resize observer, which runs after all animation callbacks and just before the
 * paint. So it misses no frame, but goes by styles and not by pixels. It notes `timeout` if the content
 * script's cover ran out instead of being lifted.
 */
export const PROBE = `
  window.shown = [];
  window.shownAtMs = [];
  window.scope = () => document;
  window.isCovered = (element) => {
    const { opacity, filter, visibility } = getComputedStyle(element);
    return opacity === '0' || filter === 'opacity(0)' || visibility !== 'visible';
  };
  addEventListener('message', ({ data }) => shown.includes(data) || (shown.push(data), shownAtMs.push(performance.now())));
  for (const cover of document.getAnimations()) {
    if (!cover.animationName) cover.finished.then(() => top.postMessage('timeout', '*'), () => {});
  }
  {
    const observer = new ResizeObserver(() => {
      const element = scope()?.getElementById('word');
      // The root's opacity does not reach the top layer.
      if (element && !isCovered(element.closest(':modal') ?? document.documentElement)) {
        top.postMessage(element.alt ?? element.textContent, '*');
      }
    });
    const look = () => {
      observer.disconnect();
      observer.observe(document.documentElement);
      requestAnimationFrame(look);
    };
    look();
  }`;
