import { execFile, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const MiB = 1 << 20;
export const root = fileURLToPath(new URL('../../..', import.meta.url));

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'multipartgen-e2e-'));
const running = new Set();
process.on('exit', () => {
  running.forEach(child => child.kill('SIGKILL'));
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

export const newFolder = () => fs.mkdtempSync(path.join(scratch, 'in-'));

export const sha256 = bytes => createHash('sha256').update(bytes).digest('hex');

export function newFile(name, content, folder = newFolder()) {
  fs.writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

export const findOnPath = name => process.env.PATH.split(path.delimiter).map(folder => path.join(folder, name)).find(fs.existsSync);

/** Runs a program to its end. A failure throws, with all that the program wrote. */
export async function run(program, args, { cwd = root, env } = {}) {
  try {
    return await promisify(execFile)(program, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 64 * MiB, timeout: 900_000, killSignal: 'SIGKILL' });
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}

/** Waits until `look` gives something. The deadline only keeps a broken run from hanging. */
export async function until(what, look) {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; await sleep(50)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

/** Starts a server that picks a loopback port and prints it. */
export async function serve(program, args, { cwd = root, env } = {}) {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  running.add(child);
  const closed = once(child, 'close').then(() => running.delete(child));
  const server = { pid: child.pid, log: '', kill: () => (child.kill('SIGKILL'), closed) };
  for (const output of [child.stdout, child.stderr]) output.on('data', text => server.log += text);
  server.url = await until(`${program} to listen`, () => {
    if (!running.has(child)) throw new Error(`${program} ended:\n${server.log}`);
    const port = /127\.0\.0\.1:([1-9]\d*)\s/.exec(server.log)?.[1];
    return port && `http://127.0.0.1:${port}`;
  });
  return server;
}

export const anyLoopbackPort = ['--urls', 'http://127.0.0.1:0'];
