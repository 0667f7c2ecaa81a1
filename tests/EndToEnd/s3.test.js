import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { after, before, test } from 'node:test';
import { stopAll } from '../../samples/petstore/cluster/processes.mjs';
import { startS3 } from '../../samples/petstore/cluster/servers.mjs';
import { bucketOf } from './support/bucket.js';
import { startPetstore } from './support/petstore.js';
import { MiB, newFolder, sha256, until } from './support/system.js';

let bucket, petstore;

before(async () => {
  const { settings } = await startS3(newFolder());
  bucket = bucketOf(settings);
  // Any attempt at a temp file fails.
  petstore = await startPetstore({ env: { ...settings, TMPDIR: path.join(newFolder(), 'missing') } });
});
after(() => Promise.all([petstore?.kill(), stopAll()]));

for (const size of [0, 5 * MiB - 1, 5 * MiB, 10 * MiB, 100 * MiB + 1]) {
  test(`A video of ${size} bytes reaches S3 with the same hash and no temp file`, async () => {
    const bytes = randomBytes(size);
    const response = await petstore.post('videos', [['video', new Blob([bytes]), 'long.mp4']]);
    assert.equal(response.status, 201, petstore.log);
    const video = await response.json();

    assert.ok((await bucket.keys()).includes(video.id));
    assert.equal(await petstore.hashOf(video), sha256(bytes));
  });
}

test('A buffered photo reaches S3 with the same hash', async () => {
  const bytes = randomBytes(1000);
  const photo = await (await petstore.post('photos', [['photo', new Blob([bytes]), 'small.png']])).json();

  assert.ok((await bucket.keys()).includes(photo.id));
  assert.equal(await petstore.hashOf(photo), sha256(bytes));
});

test('A cut-off upload leaves no object', async () => {
  const earlier = await bucket.keys();
  const hangUp = petstore.startUpload('videos', [['video', randomBytes(30 * MiB), 'cut.mp4']]);
  await until('parts to reach S3', () => bucket.hasUnfinished(1, 2));

  await hangUp();

  assert.deepEqual(await bucket.keys(), earlier);
  assert.deepEqual(await bucket.unfinished(), []);
});

test('A cut-off album takes back the photos that were stored', async () => {
  const earlier = await bucket.keys();
  const hangUp = petstore.startUpload('albums', [['photos', randomBytes(1000), 'whole.png'], ['photos', randomBytes(1000), 'cut.png']]);
  await until('the first photo to reach S3', async () => (await bucket.keys()).length > earlier.length);

  await hangUp();

  assert.deepEqual(await bucket.keys(), earlier);
});
