// Child processes that listen on loopback, and that end when this one does.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const running = new Map();
process.on('exit', () => running.forEach((signal, child) => child.kill(signal)));

export const run = promisify(execFile);

/** Finds a program on PATH, or else in other folders. */
export function find(name, ...elsewhere) {
  const folders = [...process.env.PATH.split(path.delimiter), ...elsewhere];
  const found = folders.map(folder => path.resolve(folder, name)).find(fs.existsSync);
  if (!found) throw new Error(`Put ${name} on PATH. samples/petstore/README.md says where to get it.`);
  return found;
}

const givenPorts = new Set();

/** A free port, for a server that cannot pick its own. `start` then makes sure who has taken it. */
export async function freePort() {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  if (givenPorts.has(port)) return freePort();
  givenPorts.add(port);
  return port;
}

/** The TCP sockets that a process listens on, as { loopback, port }. */
export function listeners(pid) {
  const links = fs.readdirSync(`/proc/${pid}/fd`).map(descriptor => {
    try {
      return fs.readlinkSync(`/proc/${pid}/fd/${descriptor}`);
    } catch {
      return ''; // It was closed meanwhile.
    }
  });
  const listening = '0A';
  return ['/proc/net/tcp', '/proc/net/tcp6'].filter(fs.existsSync)
    .flatMap(table => fs.readFileSync(table, 'utf8').trim().split('\n').slice(1))
    .map(line => line.trim().split(/\s+/))
    .filter(columns => columns[3] === listening && links.includes(`socket:[${columns[9]}]`))
    .map(columns => columns[1].split(':'))
    .map(([address, port]) => ({ loopback: address === '0100007F', port: parseInt(port, 16) }));
}

/** Tries until `attempt` gives something, for at most two minutes. */
export async function waitFor(what, attempt) {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; await sleep(100)) {
    const found = await attempt();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

/** Starts a server with its output in the file `log`, and waits until that very process listens on `port`. */
export async function start(program, args, { port, log, stopWith = 'SIGKILL', ...options }) {
  const output = fs.openSync(log, 'a');
  const child = spawn(program, args, { ...options, stdio: ['ignore', output, output] });
  fs.closeSync(output);
  running.set(child, stopWith);
  child.on('exit', () => running.delete(child));
  await waitFor(`${program} to listen`, () => {
    if (!running.has(child)) throw new Error(`${program} ended:\n${fs.readFileSync(log, 'utf8')}`);
    return listeners(child.pid).some(listener => listener.port === port);
  });
  return { pid: child.pid, port, log };
}

export async function stopAll() {
  await Promise.all([...running].map(([child, signal]) => {
    child.kill(signal);
    return once(child, 'exit');
  }));
}
