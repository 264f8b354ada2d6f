import { listen } from '../dom/listen.ts';
import { isTextType, type Slot } from '../dom/slots.ts';
import type { MaskedSlots } from '../world.ts';
import { Muting } from './muting.ts';
import type { TreeListener } from './watch-tree.ts';

/** A player may show or hide a caption by style alone, which nothing announces. */
const LOOK_GAP_MS = 50;
/** What automatic captions put in place of a swear word. */
const BLEEP = /\[\s*__\s*\]/;
const MEDIA_EVENTS = ['play', 'pause', 'seeking', 'seeked', 'ended', 'emptied', 'volumechange'];

function bleepedSubtitlesOf(video: HTMLVideoElement): Slot[] {
  return Array.from(video.textTracks).flatMap((track) =>
    (Array.from(track.cues ?? []) as VTTCue[]).filter(({ text }) => BLEEP.test(text)),
  );
}

/** Mutes each video while it shows a caption with a hidden word. Returns the listener that finds the videos. */
export function muteVideos(masked: MaskedSlots, signal: AbortSignal): TreeListener {
  const mutings = new Map<HTMLVideoElement, Muting>();
  const bleeped = new Set<Text>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isLookDue = false;

  function look(): void {
    isLookDue = false;
    clearTimeout(timer);
    timer = undefined;
    if (signal.aborted) return;
    // A suspect that awaits its verdict counts too.
    const slots = [...masked].flatMap(([slot, { masks }]) => (masks.length > 0 ? [slot] : []));
    for (const node of bleeped) if (!node.isConnected || !BLEEP.test(node.data)) bleeped.delete(node);
    for (const [video, muting] of mutings) {
      muting.update(video.isConnected ? [...slots, ...bleeped, ...bleepedSubtitlesOf(video)] : []);
      if (!video.isConnected) mutings.delete(video);
    }
    if ([...mutings.values()].some((muting) => muting.needsWatching)) timer = setTimeout(look, LOOK_GAP_MS);
  }

  function lookSoon(): void {
    if (isLookDue || mutings.size === 0) return;
    isLookDue = true;
    queueMicrotask(look);
  }

  function releaseAll(): void {
    for (const muting of mutings.values()) muting.release();
  }

  // Players remember the mute state for the next visit.
  listen('pagehide', releaseAll, signal);
  signal.addEventListener('abort', releaseAll);

  return (element) => {
    const video = element as HTMLVideoElement;
    for (let child = element.firstChild; child; child = child.nextSibling) {
      if (isTextType(child.nodeType) && BLEEP.test((child as Text).data)) bleeped.add(child as Text);
    }
    // A new caption is looked at before it is painted, and so before much of it is heard.
    if (timer !== undefined) lookSoon();
    if (element.localName !== 'video' || !video.textTracks || mutings.has(video)) return;
    mutings.set(video, new Muting(video));
    for (const type of MEDIA_EVENTS) video.addEventListener(type, lookSoon, { signal });
    lookSoon();
  };
}
