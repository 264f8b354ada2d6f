/**
 * Turnstile, hCaptcha and reCAPTCHA fail a visitor in whose frame a prototype has been patched. Their makers' own sites
 * are pages like any other. A frame with no address of its own has its parent's base.
 */
export function isBotCheck(): boolean {
  return (
    window !== top &&
    /^(blob:)?https:\/\/([\w-]+\.)*(challenges\.cloudflare\.com|hcaptcha\.com|(google\.com|recaptcha\.net)\/recaptcha)\//.test(
      document.baseURI,
    )
  );
}
