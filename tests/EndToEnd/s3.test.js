import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { after, before, test } from 'node:test';
import { startPetstore } from './support/petstore.js';
import { MiB, findOnPath, newFolder, root, serve, sha256, until } from './support/system.js';

const hasMoto = Boolean(findOnPath('moto_server'));
let s3, petstore;

before(async () => {
  s3 = hasMoto
    ? await serve('moto_server', ['-H', '127.0.0.1', '-p', '0'])
    : await serve('node', [path.join(root, 'tests/EndToEnd/node_modules/s3rver/bin/s3rver.js'), '-a', '127.0.0.1', '-p', '0', '-d', newFolder()]);
  assert.equal((await fetch(`${s3.url}/pets`, { method: 'PUT' })).status, 200);
  petstore = await startPetstore({
    env: {
      S3__Bucket: 'pets',
      S3__ServiceUrl: s3.url,
      AWS_ACCESS_KEY_ID: 'S3RVER',
      AWS_SECRET_ACCESS_KEY: 'S3RVER',
      AWS_REGION: 'us-east-1',
      AWS_EC2_METADATA_DISABLED: 'true',
      // Any attempt at a temp file fails.
      TMPDIR: path.join(newFolder(), 'missing'),
    },
  });
});
after(() => Promise.all([petstore?.kill(), s3?.kill()]));

const keys = async (query = '') => [...(await (await fetch(`${s3.url}/pets${query}`)).text()).matchAll(/<Key>(.*?)<\/Key>/g)].map(match => match[1]);
const partsReceived = () => s3.log.split('partNumber=').length - 1;

test('A large upload reaches S3 with the same hash and no temp file', async () => {
  const bytes = randomBytes(100 * MiB);
  const response = await petstore.post('videos', [['video', new Blob([bytes]), 'long.mp4']]);
  assert.equal(response.status, 201, petstore.log);
  const video = await response.json();

  assert.ok((await keys()).includes(video.id));
  assert.equal(await petstore.hashOf(video), sha256(bytes));
});

test('A buffered photo reaches S3 with the same hash', async () => {
  const bytes = randomBytes(1000);
  const photo = await (await petstore.post('photos', [['photo', new Blob([bytes]), 'small.png']])).json();

  assert.ok((await keys()).includes(photo.id));
  assert.equal(await petstore.hashOf(photo), sha256(bytes));
});

test('A cut-off upload leaves no object', async () => {
  const [earlier, parts] = [await keys(), partsReceived()];
  const hangUp = petstore.startUpload('videos', [['video', randomBytes(30 * MiB), 'cut.mp4']]);
  await until('parts to reach S3', () => partsReceived() > parts + 1);

  await hangUp();

  assert.deepEqual(await keys(), earlier);
  // s3rver can neither abort nor list unfinished uploads.
  if (hasMoto) assert.deepEqual(await keys('?uploads'), []);
});

test('A cut-off album takes back the photos that were stored', async () => {
  const earlier = await keys();
  const hangUp = petstore.startUpload('albums', [['photos', randomBytes(1000), 'whole.png'], ['photos', randomBytes(1000), 'cut.png']]);
  await until('the first photo to reach S3', async () => (await keys()).length > earlier.length);

  await hangUp();

  assert.deepEqual(await keys(), earlier);
});
