import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, before, test } from 'node:test';
import { chromium } from 'playwright-core';
import { rex, startPetstore } from './support/petstore.js';
import { findOnPath, newFile, root, sha256 } from './support/system.js';

let petstore, browser;

before(async () => {
  petstore = await startPetstore();
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? findOnPath('chromium') ?? assert.fail('Put chromium on PATH, or its path in CHROMIUM.'),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
});
after(() => Promise.all([browser?.close(), petstore?.kill()]));

/** Opens a page that can reach only the petstore, and notes what else it asks for. */
async function open(route) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
  const outside = [];
  await page.route(url => url.origin !== petstore.url, request => (outside.push(request.request().url()), request.abort()));
  await page.goto(petstore.url + route);
  return { page, outside };
}

const screenshot = (page, name) => page.screenshot({ path: path.join(root, 'artifacts/screenshots', `${name}.png`), fullPage: true });

test('The form uploads a photo and shows it', async () => {
  const { page } = await open('/');
  await page.getByLabel('Pet').selectOption('Rex');
  await page.locator('[name=photo]').setInputFiles(rex);
  await page.getByLabel('Caption').fill('Rex at the beach');
  await page.getByLabel('Taken on').fill('2024-07-14');
  await page.getByLabel('Mood').selectOption('Playful');
  await page.getByLabel('Rating').fill('5');
  await page.getByLabel('One of my favorites').check();
  await page.getByRole('button', { name: 'Upload' }).click();

  const width = await page.getByAltText('Rex at the beach').evaluate(image => image.decode().then(() => image.naturalWidth));
  await screenshot(page, 'form');
  const [photo] = await petstore.uploads();
  assert.equal(width, 640);
  assert.deepEqual(photo, {
    id: photo.id, fileName: 'rex.png', contentType: 'image/png', favorite: true, rating: 5, mood: 'playful',
    details: { caption: 'Rex at the beach', takenOn: '2024-07-14' },
  });
});

test('The form shows why a file was refused', async () => {
  const { page } = await open('/');
  await page.getByLabel('Pet').selectOption('Rex');
  await page.locator('[name=photo]').setInputFiles(newFile('notes.txt', 'no photo'));
  await page.getByRole('button', { name: 'Upload' }).click();

  assert.match(await page.getByRole('alert').textContent(), /must be image\/png.*but it is text\/plain/);
  await page.setViewportSize({ width: 390, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await screenshot(page, 'form-refused');
});

test('The API page works offline and uploads a photo', async () => {
  const { page, outside } = await open('/swagger');
  await page.getByRole('button', { name: 'Authorize', exact: true }).click();
  await page.locator('.modal-ux input').fill('dev-key');
  await page.locator('.modal-ux button.authorize').click();
  await page.locator('.modal-ux button.btn-done').click();
  await page.getByText('Upload a photo', { exact: true }).click();
  await page.getByRole('button', { name: 'Try it out' }).click();
  await page.locator('input[type=file]').setInputFiles(rex);
  await page.locator('[data-property-name=mood] select').selectOption('sleepy');
  await page.getByRole('button', { name: 'Execute' }).click();

  const status = await page.locator('.live-responses-table tbody .response-col_status').textContent();
  await screenshot(page, 'api-page');
  const [photo] = await petstore.uploads();
  assert.equal(status, '201');
  assert.deepEqual([photo.mood, photo.details.caption], ['sleepy', 'At the beach']);
  assert.equal(await petstore.hashOf(photo), sha256(fs.readFileSync(rex)));
  assert.deepEqual(outside, []);
});
