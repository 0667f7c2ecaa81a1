// Two instances behind nginx, on PostgreSQL and SeaweedFS, as the sample's script starts them. The tests run in order.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { after, before, test } from 'node:test';
import { listeners } from '../../samples/petstore/cluster/processes.mjs';
import { bucketOf } from './support/bucket.js';
import { buildSample, key, startPetstore } from './support/petstore.js';
import { MiB, root, sha256, until } from './support/system.js';

let script, cluster, bucket;

before(async () => {
  await buildSample('petstore');
  script = spawn(path.join(root, 'samples/petstore/cluster/start.mjs'), { env: { ...process.env, CONFIGURATION: 'Debug' }, stdio: ['ignore', 'ignore', 'pipe'] });
  process.on('exit', () => script.kill());
  let output = '';
  script.stderr.on('data', text => output += text);
  const description = await until('the cluster', () => {
    assert.equal(script.exitCode, null, output);
    return /\S+cluster\.json/.exec(output)?.[0];
  });
  cluster = JSON.parse(fs.readFileSync(description));
  bucket = bucketOf(cluster.settings);
});
after(() => script?.kill());

const servers = () => [cluster.nginx, ...cluster.instances, cluster.postgres, cluster.s3];
const json = async url => (await fetch(url)).json();
const addPet = (server, name) =>
  fetch(`${server.url}/pets`, { method: 'POST', headers: { ...key, 'Content-Type': 'application/json' }, body: JSON.stringify({ name }) });

/** Sends all of a video through nginx but the form's end. Its `outcome` is { hash, id } once acknowledged, else { hash }. */
function beginVideo(size, { chunked = false } = {}) {
  const bytes = randomBytes(size);
  const head = '--edge\r\nContent-Disposition: form-data; name="video"; filename="clip.mp4"\r\n\r\n';
  const tail = '\r\n--edge--\r\n';
  const headers = { ...key, 'Content-Type': 'multipart/form-data; boundary=edge' };
  if (!chunked) headers['Content-Length'] = head.length + size + tail.length;
  const request = http.request(`${cluster.nginx.url}/pets/1/videos`, { method: 'POST', headers, agent: false });
  const hash = sha256(bytes);
  const outcome = new Promise(resolve => {
    request.on('error', () => resolve({ hash }));
    request.on('response', async response => {
      const body = response.statusCode === 201 ? JSON.parse(Buffer.concat(await response.toArray())) : {};
      response.resume();
      resolve({ hash, id: body.id });
    });
  });
  request.write(head);
  request.write(bytes);
  return { outcome, finish: () => request.end(tail), cutOff: () => request.destroy() };
}

function sendVideo(size) {
  const video = beginVideo(size);
  video.finish();
  return video.outcome;
}

const sendMany = count => Promise.all(Array.from({ length: count }, (_, index) => sendVideo(index * MiB + 1000)));

test('Every port of every server is on loopback', () => {
  const ports = servers().flatMap(server => listeners(server.pid));

  assert.ok(ports.length >= 5);
  assert.deepEqual(ports.filter(port => !port.loopback), []);
});

test('The instances share their pets', async () => {
  const [first, second] = cluster.instances;
  await addPet(first, 'Grüße 🐕');

  assert.deepEqual(await json(`${second.url}/pets`), [{ id: 1, name: 'Rex' }, { id: 2, name: 'Grüße 🐕' }]);
  assert.equal((await addPet(first, 'a\0b')).status, 400);
  assert.equal((await fetch(`${second.url}/pets/3/uploads`)).status, 404);
});

test('An album is listed newest first by the other instance', async () => {
  const [first, second] = cluster.instances;
  const body = new FormData();
  for (const name of ['a.png', 'b.png', 'c.png']) body.append('photos', new Blob([randomBytes(1000)]), name);
  const photos = await (await fetch(`${first.url}/pets/2/albums`, { method: 'POST', headers: key, body })).json();

  assert.deepEqual(await json(`${second.url}/pets/2/uploads`), photos.reverse());
});

test('With callers cut off and an instance killed, just the acknowledged uploads are kept', async t => {
  const [doomed, survivor] = cluster.instances;
  const earlierKeys = await bucket.keys();
  const outcomes = await sendMany(12);
  assert.ok(outcomes.every(outcome => outcome.id));

  // Parts are in S3 while their callers are still sending, so nginx holds no body back, with a length or without.
  const quitters = [false, true, false, true].map(chunked => beginVideo(6 * MiB, { chunked }));
  await until('four uploads to reach S3', () => bucket.hasUnfinished(4, 1));
  assert.deepEqual(fs.readdirSync(path.join(cluster.nginx.folder, 'body')), []);
  assert.doesNotMatch(fs.readFileSync(cluster.nginx.log, 'utf8'), /buffered to a temporary file/);
  quitters.forEach(video => video.cutOff());
  await until('the cut-off uploads to be aborted', () => bucket.hasUnfinished(0));

  // least_conn gives each instance four of these.
  const midway = Array.from({ length: 8 }, () => beginVideo(6 * MiB));
  await until('eight uploads to reach S3', () => bucket.hasUnfinished(8, 1));
  process.kill(doomed.pid, 'SIGKILL');
  await until('the instance to end', () => !fs.existsSync(`/proc/${doomed.pid}`));
  midway.forEach(video => video.finish());
  const interrupted = await Promise.all(midway.map(video => video.outcome));
  assert.equal(interrupted.filter(outcome => outcome.id).length, 4);

  const later = await sendMany(8);
  assert.ok(later.every(outcome => outcome.id));

  const acknowledged = [...outcomes, ...interrupted, ...later].filter(outcome => outcome.id);
  const ids = acknowledged.map(outcome => outcome.id).sort();
  assert.deepEqual((await json(`${cluster.nginx.url}/pets/1/uploads`)).map(upload => upload.id).sort(), ids);
  assert.deepEqual((await bucket.keys()).sort(), [...earlierKeys, ...ids].sort());
  assert.match(fs.readFileSync(path.join(cluster.nginx.folder, 'access.log'), 'utf8'), new RegExp(`:${doomed.port} 201 `));

  // A new instance sweeps as it starts, but spares what may still be on its way.
  const sweep = async abandonAfter => {
    const instance = await startPetstore({ env: { ...cluster.settings, S3__AbandonAfter: abandonAfter } });
    t.after(instance.kill);
    return until('a sweep', () => /Swept (\d+)/.exec(instance.log)?.[1]);
  };
  assert.equal(await sweep('01:00:00'), '0');
  assert.equal((await bucket.unfinished()).length, 4);
  assert.equal(await sweep('00:00:00.1'), '4');
  assert.deepEqual(await bucket.unfinished(), []);

  for (const { id, hash } of acknowledged) {
    const response = await fetch(`${survivor.url}/uploads/${id}`);
    assert.equal(sha256(Buffer.from(await response.arrayBuffer())), hash);
  }
});

test('Stopping the script ends every server and deletes its data', async () => {
  script.kill();
  await once(script, 'exit');

  assert.deepEqual(servers().filter(server => fs.existsSync(`/proc/${server.pid}`)), []);
  assert.equal(fs.existsSync(cluster.nginx.folder), false);
});
