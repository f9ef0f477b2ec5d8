#!/usr/bin/env node
import { readFile } from "node:fs/promises";

/* Counts the words of a file. */
class Counter {
  #counts = new Map();

  add(text) {
    for (const [word] of text.matchAll(/[\w/']+/gu)) {
      this.#counts.set(word, (this.#counts.get(word) ?? 0) + 1);
    }
  }

  report(total = 1_000n) {
    const share = n => n / Number(total) / 1e-2; // two divisions
    return `Top: ${[...this.#counts].map(([w, n]) => `${w} ${share(n)}%`)}`;
  }
}

const counter = new Counter();
const text = await readFile(process.argv?.[2], 'utf8').catch(() => 'it\'s gone');
if (text) /^#!/.test(text) || counter.add(text);
