/** DOM events between our scripts. A page can send them too, so none changes a setting or uncovers a word. */
export const SHADOW_ROOT_EVENT = 'minced-shadow-root';
/** The page may have made a closed root. */
export const CLOSED_ROOTS_EVENT = 'minced-closed-roots';
export const DESIGN_MODE_EVENT = 'minced-design-mode';
export const SUBTITLE_EVENT = 'minced-subtitle';
export const SUCCESSOR_EVENT = 'minced-successor';
/** The page is about to be printed, or to stand still behind a dialog. */
export const FLUSH_EVENT = 'minced-flush';
/** To the hook: this frame has a video or audio element. */
export const PLAYER_EVENT = 'minced-player';
/** To the hook: this frame has masks. */
export const MASKED_EVENT = 'minced-masked';
/** To the hook in Firefox, at a text node that was rewritten. Its detail is the page's own text. */
export const WRITE_EVENT = 'minced-write';
/** From the hook in Firefox. The frame cancels it, for as long as it is there. */
export const ROLL_CALL_EVENT = 'minced-roll-call';
/** From one hook to those of the other frames. Its detail is the user's event. */
export const ACTION_EVENT = 'minced-action';

// The hook asks for the page's own text in two events, as no one event takes both text and a node across worlds.
/** Its detail is a `Reading`, a space, and whatever that reading needs. */
export const READING_EVENT = 'minced-reading';
/** Its related target is the node that is read. */
export const READ_NODE_EVENT = 'minced-read-node';
/** Its detail is the page's own text. It is not sent if the node holds no mask. */
export const ANSWER_EVENT = 'minced-answer';

/** `attribute` needs a name, and `rendered` and `selection` what the browser gave. `source` comes before each `clone`. */
export type Reading =
  'text' | 'attribute' | 'innerHTML' | 'outerHTML' | 'xml' | 'rendered' | 'selection' | 'source' | 'clone';
