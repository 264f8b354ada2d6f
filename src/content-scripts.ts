/**
 * The manifest's content scripts. They are declared here, and built as unlisted scripts, because
 * WXT's content-script wrapper announces the extension to every page.
 */
const everyFrame = {
  matches: ['<all_urls>'],
  run_at: 'document_start' as const,
  all_frames: true,
  match_about_blank: true,
  match_origin_as_fallback: true,
};

export const CONTENT_SCRIPTS = [
  { ...everyFrame, world: 'ISOLATED' as const, js: ['frame.js'], css: ['curtain.css'] },
  { ...everyFrame, world: 'MAIN' as const, js: ['hook.js'] },
];

/** The optional features. The worker registers it while one of them is on. */
export const EXTRAS_SCRIPT = {
  id: 'extras',
  js: ['extras.js'],
  matches: everyFrame.matches,
  runAt: everyFrame.run_at,
  allFrames: true,
  matchOriginAsFallback: true,
};
