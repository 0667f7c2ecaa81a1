import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { root, run } from './system.js';

/** The first code block of a page that holds some text. */
export function block(page, holding) {
  const blocks = fs.readFileSync(path.join(root, page), 'utf8').matchAll(/^```\w+\n(.*?)^```/gms);
  return [...blocks].map(match => match[1]).find(code => code.includes(holding)) ?? assert.fail(`${page} has no block with '${holding}'.`);
}

export const shell = async (commands, cwd) => (await run('bash', ['-ec', commands], { cwd })).stdout;
