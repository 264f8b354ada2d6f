import type { Censor } from './censor.ts';
import { CUE_EVENT } from './events.ts';
import { languageOf } from './lang-attribute.ts';
import type { Ledger } from './ledger.ts';
import { listen } from './listen.ts';
import { cuePlayers, runOf } from './slots.ts';

/** Censors the subtitles of the frame's video and audio elements. */
export class Cues {
  readonly #players = new Set<WeakRef<HTMLMediaElement>>();
  readonly #watched = new WeakSet<Element>();
  readonly #screened = new WeakMap<VTTCue, string>();
  #isScanDue = false;
  readonly #onChange = (): void => this.#scanSoon();
  readonly #censor: Censor;
  readonly #ledger: Ledger;
  readonly #signal: AbortSignal;

  constructor(censor: Censor, ledger: Ledger, signal: AbortSignal) {
    this.#censor = censor;
    this.#ledger = ledger;
    this.#signal = signal;
    listen(CUE_EVENT, this.#onChange, signal);
  }

  watch(player: HTMLMediaElement): void {
    if (!player.textTracks) return;
    if (!this.#watched.has(player)) {
      this.#watched.add(player);
      this.#players.add(new WeakRef(player));
      // The load event of a track element does not bubble.
      player.addEventListener('load', this.#onChange, true);
      player.textTracks.addEventListener('addtrack', this.#onChange);
      player.textTracks.addEventListener('change', this.#onChange);
    }
    this.#scanSoon();
  }

  #scanSoon(): void {
    if (this.#isScanDue) return;
    this.#isScanDue = true;
    queueMicrotask(() => {
      this.#isScanDue = false;
      if (this.#signal.aborted) return;
      for (const reference of this.#players) {
        const player = reference.deref();
        if (!player) this.#players.delete(reference);
        else if (player.isConnected) this.#scan(player);
      }
      this.#censor.commit();
      this.#ledger.sweepSoon();
    });
  }

  #scan(player: HTMLMediaElement): void {
    for (const track of Array.from(player.textTracks)) {
      // A metadata track is for the page's scripts.
      if (track.kind === 'metadata') continue;
      // Cues that come within the stream are announced in no other way.
      track.addEventListener('cuechange', this.#onChange);
      for (const cue of Array.from(track.cues ?? []) as VTTCue[]) {
        if (typeof cue.text === 'string') this.#screen(cue, player);
      }
    }
  }

  #screen(cue: VTTCue, player: HTMLMediaElement): void {
    const { text } = cue;
    const wasUnchanged = this.#ledger.isUnchanged(cue);
    const original = this.#ledger.originalOf(cue, text);
    if (this.#screened.get(cue) === original && (wasUnchanged || !cuePlayers.has(cue))) return;
    this.#screened.set(cue, original);
    if (this.#censor.doubts(original, languageOf(cue))) cuePlayers.set(cue, player);
    this.#censor.screen(runOf(cue, original));
  }
}
