import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { after, before, test } from 'node:test';
import { block, shell } from './support/manual.js';
import { buildSample, key, rex, startPetstore } from './support/petstore.js';
import { MiB, newFile, newFolder, run, sha256, until } from './support/system.js';

let petstore;
before(async () => petstore = await startPetstore());
after(() => petstore?.kill());

const picture = (name, fileName = 'a.png') => [name, new Blob([randomBytes(1000)]), fileName];
const storedFiles = server => fs.readdirSync(path.join(server.data, 'photos'));

test("The README's curl call stores a photo that downloads with the same hash", async () => {
  const call = block('README.md', 'curl ').replace('http://localhost:5080', petstore.url);
  const photo = JSON.parse(await shell(call));

  assert.deepEqual(photo, { id: photo.id, fileName: 'rex.png', contentType: 'image/png', favorite: true, rating: 5 });
  assert.equal(await petstore.hashOf(photo), sha256(fs.readFileSync(rex)));
});

test("Node's fetch uploads a photo with a boolean, an integer, an enum and a JSON part", async () => {
  const bytes = randomBytes(3 * MiB);
  const details = { caption: 'Grüße', takenOn: '2024-02-29' };
  const response = await petstore.post('photos', [
    ['photo', new Blob([bytes], { type: 'image/jpeg' }), 'Strand "été".jpg'],
    ['favorite', 'false'], ['rating', '3'], ['mood', 'sleepy'],
    ['details', new Blob([JSON.stringify(details)], { type: 'application/json' })],
  ]);
  const photo = await response.json();

  assert.deepEqual(photo, { id: photo.id, fileName: 'Strand "été".jpg', contentType: 'image/jpeg', favorite: false, rating: 3, mood: 'sleepy', details });
  assert.equal(await petstore.hashOf(photo), sha256(bytes));
});

test('A form with several faults gets them all in one 400', async () => {
  const response = await petstore.post('photos', [['rating', '6'], ['mood', 'hungry']]);

  assert.equal(response.status, 400);
  assert.deepEqual(Object.keys((await response.json()).errors).sort(), ['mood', 'photo', 'rating']);
});

test('A write needs the right key', async () => {
  assert.equal((await petstore.post('photos', [picture('photo')], {})).status, 401);
  assert.equal((await petstore.post('photos', [picture('photo')], { 'X-Api-Key': 'other' })).status, 401);
});

test('An added pet is listed after the first', async () => {
  await fetch(`${petstore.url}/pets`, { method: 'POST', headers: { ...key, 'Content-Type': 'application/json' }, body: '{"name":"Tom"}' });

  assert.deepEqual(await (await fetch(`${petstore.url}/pets`)).json(), [{ id: 1, name: 'Rex' }, { id: 2, name: 'Tom' }]);
});

test('A streamed video downloads whole and by range', async () => {
  const bytes = randomBytes(40 * MiB);
  const video = await (await petstore.post('videos', [['details[caption]', 'Fetch'], ['video', new Blob([bytes]), 'fetch.mp4']])).json();
  const range = await fetch(`${petstore.url}/uploads/${video.id}`, { headers: { Range: 'bytes=100-199' } });

  assert.deepEqual(video, { id: video.id, fileName: 'fetch.mp4', contentType: 'video/mp4', details: { caption: 'Fetch' } });
  assert.equal(await petstore.hashOf(video), sha256(bytes));
  assert.deepEqual(Buffer.from(await range.arrayBuffer()), bytes.subarray(100, 200));
});

test('An album is stored whole', async () => {
  const parts = [picture('photos', 'a.png'), picture('photos', 'b.png')];
  const photos = await (await petstore.post('albums', [['mood', 'grumpy'], ...parts])).json();

  assert.deepEqual(photos.map(photo => [photo.fileName, photo.mood]), [['a.png', 'grumpy'], ['b.png', 'grumpy']]);
  assert.equal(await petstore.hashOf(photos[1]), sha256(Buffer.from(await parts[1][1].arrayBuffer())));
});

for (const [fault, last, status] of [['a file of the wrong type', picture('photos', 'notes.txt'), 415], ['a late field', ['mood', 'grumpy'], 400]]) {
  test(`An album that ends in ${fault} stores nothing`, async () => {
    const earlier = [storedFiles(petstore), await petstore.uploads()];
    const response = await petstore.post('albums', [picture('photos'), picture('photos'), last]);

    assert.equal(response.status, status);
    assert.deepEqual([storedFiles(petstore), await petstore.uploads()], earlier);
  });
}

test('The uploader draws its progress and stores the file', async () => {
  const bytes = randomBytes(5 * MiB);
  const { stdout, stderr } = await run('dotnet', [await buildSample('uploader'), newFile('walk.mp4', bytes)], { env: { PETSTORE_URL: petstore.url } });

  assert.match(stderr, /\[#+ +\] +\d\d%.*\[#+\] 100%/s);
  assert.equal(await petstore.hashOf({ id: stdout.trim().split('/').pop() }), sha256(bytes));
});

/** Whether a process has written to a file in a folder and holds it open, even if the file has no name. */
const isWritingIn = (pid, folder) => fs.readdirSync(`/proc/${pid}/fd`).some(descriptor => {
  const link = `/proc/${pid}/fd/${descriptor}`;
  try {
    return fs.readlinkSync(link).startsWith(folder) && fs.statSync(link).size > 0;
  } catch {
    return false; // It was closed meanwhile.
  }
});

test('kill -9 in mid-upload leaves no temp file and no half-stored photo', { skip: process.platform !== 'linux' }, async t => {
  const temp = newFolder();
  const doomed = await startPetstore({ env: { TMPDIR: temp } });
  t.after(doomed.kill);
  doomed.startUpload('photos', [['photo', randomBytes(4 * MiB), 'buffered.png']]);
  doomed.startUpload('albums', [['photos', randomBytes(4 * MiB), 'streamed.png']]);
  await until('both files to reach the disk', () => isWritingIn(doomed.pid, temp) && isWritingIn(doomed.pid, path.join(doomed.data, 'photos')));

  await doomed.kill();

  assert.deepEqual([fs.readdirSync(temp), storedFiles(doomed)], [[], []]);
  const restarted = await startPetstore({ data: doomed.data });
  t.after(restarted.kill);
  assert.deepEqual(await restarted.uploads(), []);
});
