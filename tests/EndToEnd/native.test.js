import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { after, before, test } from 'node:test';
import busboy from 'busboy';
import OpenAI from 'openai';
import { MiB, anyLoopbackPort, newFile, newFolder, run, serve, sha256 } from './support/system.js';

const [artifacts, published] = [newFolder(), newFolder()];
const client = path.join(published, 'NativeClient');
const bytes = randomBytes(8 * MiB);
const recording = newFile('prise né 1.wav', bytes);
let publishLog = '', server;

before(async () => {
  for (const project of ['Server', 'Client']) {
    const options = ['-p:PublishAot=true', '-p:TrimmerSingleWarn=false', '--artifacts-path', artifacts, '-o', published];
    publishLog += (await run('dotnet', ['publish', `tests/EndToEnd/Native/${project}`, ...options])).stdout;
  }
  server = await serve(path.join(published, 'NativeServer'), anyLoopbackPort, { cwd: published });
});
after(() => server?.kill());

test('A server and a client publish as native code with no trim or AOT warning', () => {
  assert.doesNotMatch(publishLog, /\bIL\d{4}\b/);
  assert.deepEqual(fs.readdirSync(published).filter(name => name.endsWith('.dll')), []);
});

test('One native binary streams a file, a union and XML to the other', async () => {
  const { stdout } = await run(client, [server.url, recording]);

  assert.equal(stdout, `Salt & Slate, 1971, tape at 7.5, folk+über, live: True, streamed\nprise né 1.wav\n${sha256(bytes)}\n`);
});

test('The openai client sends a transcription with timestamp_granularities[]', async () => {
  const openai = new OpenAI({ baseURL: server.url, apiKey: 'unused', maxRetries: 0 });
  const seen = await openai.audio.transcriptions.create({
    file: fs.createReadStream(recording), model: 'whisper-1', temperature: 0.25, timestamp_granularities: ['word', 'segment'],
  });

  assert.deepEqual(seen, { file: { name: 'prise né 1.wav', sha256: sha256(bytes) }, model: 'whisper-1', temperature: 0.25, granularities: ['word', 'segment'] });
});

test('busboy reads what the client writes', async t => {
  const parts = [];
  let lengths;
  const peer = http.createServer(async (request, response) => {
    const body = await buffer(request);
    lengths = { declared: Number(request.headers['content-length']), sent: body.length };
    busboy({ headers: request.headers, defParamCharset: 'utf8' })
      .on('field', (name, value, { mimeType }) => parts.push([name, mimeType, value.replace(/^<\?xml.*?\?>/, '')]))
      .on('file', (name, content, { filename, mimeType }) => parts.push(buffer(content).then(file => [name, mimeType, filename, sha256(file)])))
      .on('close', () => response.writeHead(201, { 'Content-Type': 'application/xml' }).end('<receipt><summary>Read.</summary></receipt>'))
      .end(body);
  }).listen(0, '127.0.0.1');
  t.after(() => peer.close());
  await once(peer, 'listening');

  await run(client, [`http://127.0.0.1:${peer.address().port}`, recording]);

  assert.equal(lengths.declared, lengths.sent);
  assert.deepEqual(await Promise.all(parts), [
    ['live', 'text/plain', 'true'],
    ['tags', 'text/plain', 'folk'],
    ['tags', 'text/plain', 'über'],
    ['source', 'application/json', '{"speed":7.5}'],
    ['credits', 'application/xml', '<credits year="1971"><band>Salt &amp; Slate</band></credits>'],
    ['audio', 'audio/wav', 'prise né 1.wav', sha256(bytes)],
  ]);
});
