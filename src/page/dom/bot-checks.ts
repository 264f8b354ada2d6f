/** Turnstile, hCaptcha and reCAPTCHA fail a visitor in whose frame a prototype has been patched. */
const BOT_CHECKS =
  /^https:\/\/(challenges\.cloudflare\.com|([\w-]+\.)*(hcaptcha\.com|(google\.com|recaptcha\.net)\/recaptcha))\//;

/** Their makers' own sites are pages like any other. A frame with no address of its own has its parent's base. */
export function isBotCheck(): boolean {
  return window !== window.top && BOT_CHECKS.test(document.baseURI.replace('blob:', ''));
}
