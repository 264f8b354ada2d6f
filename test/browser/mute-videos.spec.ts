import type { Page } from './fixtures/index.ts';
import { expect, poll, pollShown, test } from './page-helpers.ts';

const PLAYER = `<div style="position:relative;width:320px">
    <video width="320" height="180" style="display:block"></video>
    <div id="caption" style="position:absolute;bottom:10px;left:20px;pointer-events:none"></div>
    <a href="#" style="position:absolute;top:10px;left:20px">A shit title</a>
  </div><p>A shit comment</p>`;

/** A minute of silence, which can be sought in. A video element plays it like any other file. */
function silence(): Buffer {
  const rate = 8000;
  const file = Buffer.alloc(44 + 60 * rate, 128);
  file.write('RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0........\x01\0\x08\0data', 'latin1');
  for (const [at, value] of [
    [4, file.length - 8],
    [24, rate],
    [28, rate],
    [40, file.length - 44],
  ])
    file.writeUInt32LE(value, at);
  return file;
}

async function play(page: Page, source: string) {
  // The click lets the page play sound.
  await page.click('p');
  await page.evaluate(
    `window.video = document.querySelector('video'); (async () => { ${source}; await video.play(); })()`,
  );
}

const expectMuted = (page: Page, isMuted: boolean) => poll(page, 'video.muted').toBe(isMuted);

async function playOn(page: Page) {
  const start = await page.evaluate('video.currentTime');
  await poll(page, `video.currentTime > ${start} + 0.4`).toBe(true);
}

test('a text track mutes its video, through overlaps, seeks and pauses', async ({ minced, openHtml }) => {
  await minced.setSettings({ muteVideos: true });
  const page = await openHtml(PLAYER);
  await play(
    page,
    `video.src = URL.createObjectURL(await (await fetch('data:audio/wav;base64,${silence().toString('base64')}')).blob());
    const track = video.addTextTrack('captions', '', 'en');
    track.mode = 'showing';
    for (const cue of [[0, 10, 'Hello'], [11, 12, 'Oh shit'], [11.5, 13, 'Oh fuck'], [11.2, 20, 'Fine'], [30, 55, 'Shit']])
      track.addCue(new VTTCue(...cue));
    window.changes = [];
    video.onvolumechange = () => changes.push([video.muted, video.currentTime])`,
  );
  await pollShown(
    page,
    `document.querySelector('video').textTracks[0].cues[1].getCueAsHTML().textContent`,
  ).toMatch(/^Oh \P{L}{4}$/u);
  await playOn(page);
  await page.evaluate('video.currentTime = 10');
  await poll(page, 'changes.length').toBe(2);
  const [[wasMuted, from], [isMuted, to]] = (await page.evaluate('changes')) as [boolean, number][];
  expect([wasMuted, isMuted]).toEqual([true, false]);
  expect(from).toBeGreaterThan(10.8);
  expect(from).toBeLessThan(12);
  expect(to).toBeGreaterThanOrEqual(13);

  await page.evaluate('video.pause(); video.currentTime = 31');
  await expectMuted(page, true);
  await page.evaluate('video.currentTime = 21');
  await expectMuted(page, false);

  await page.evaluate('video.currentTime = 31; video.play()');
  await expectMuted(page, true);
  await page.evaluate('video.muted = false');
  await playOn(page);
  await expectMuted(page, false);
  await page.evaluate('video.muted = true');
  await playOn(page);
  await page.evaluate('video.currentTime = 21');
  await playOn(page);
  await expectMuted(page, true);
});

test('drawn captions mute a video, while the feature is on and words are hidden', async ({
  minced,
  openHtml,
}) => {
  const page = await openHtml(PLAYER);
  await play(
    page,
    `const canvas = document.createElement('canvas');
    const context = canvas.getContext('2d');
    setInterval(() => context.fillRect(Math.random() * 300, 0, 9, 9), 50);
    video.srcObject = canvas.captureStream()`,
  );
  const caption = (text: string) => page.evaluate(`caption.innerHTML = '<span>${text}</span>'`);
  await caption('Oh shit');
  await playOn(page);
  await expectMuted(page, false);
  await minced.setSettings({ muteVideos: true, blurHostile: true });
  await expectMuted(page, true);
  await caption('You stupid fucking idiot');
  await page.evaluate(`document.querySelector('p').textContent = 'You stupid fucking idiot'`);
  await poll(page, `document.querySelector('p').role`).toBe('button');
  expect(await page.evaluate('[caption.role, video.muted]')).toEqual([null, true]);
  await caption('Welcome to Scunthorpe');
  await expectMuted(page, false);
  await caption('Oh fuck');
  await expectMuted(page, true);
  await page.evaluate('caption.style.opacity = 0');
  await expectMuted(page, false);
  await page.evaluate('caption.style.opacity = 1');
  for (const settings of [{ muteVideos: true, onlyListedSites: true }, { muteVideos: false }]) {
    await minced.setSettings({ muteVideos: true });
    await expectMuted(page, true);
    await minced.setSettings(settings);
    await expectMuted(page, false);
  }
});

test('a caption that its maker has bleeped mutes too', async ({ minced, openHtml }) => {
  await minced.setSettings({ muteVideos: true });
  const page = await openHtml(PLAYER);
  await play(
    page,
    `video.src = URL.createObjectURL(await (await fetch('data:audio/wav;base64,${silence().toString('base64')}')).blob())`,
  );
  for (const text of ['what the [ __ ] is it', 'oh [\u00a0__\u00a0]']) {
    await page.evaluate(`caption.textContent = '${text}'`);
    await expectMuted(page, true);
    await page.evaluate(`caption.textContent = 'all [Music] calm'`);
    await expectMuted(page, false);
  }
  await page.evaluate(
    `const track = video.addTextTrack('captions'); track.mode = 'showing'; track.addCue(new VTTCue(0, 59, 'oh [ __ ]'))`,
  );
  await expectMuted(page, true);
});
