import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createSimulator, parseScenario, verifyTrace } from '../src/index.js';
import { delay, flexible, simulate, task } from './support/build.js';

const DATA = new URL('../../../../shared/data/', import.meta.url);
const read = (path) => readFileSync(new URL(path, DATA), 'utf8');
const isMissing = !existsSync(DATA);
if (isMissing) console.warn("Skipping the engine's public cases: ../shared/data is missing.");

test.skipIf(isMissing)(
  "Nissan's engine line takes 51,480 s on the belt and 51,420 s on the flexible band",
  () => {
    const scenario = parseScenario(read('engine-line.json'));
    const simulator = createSimulator(scenario);
    const traceOf = (design, errorLevel) => simulator.trace({ design, errorLevel, replication: 1 });
    expect(['line', 'flex'].map((design) => traceOf(design, 0).completion)).toEqual([51_480, 51_420]);
    expect(['line', 'flex'].flatMap((design) => verifyTrace(scenario, traceOf(design, 4)))).toEqual([]);
  },
);

test.skipIf(isMissing)(
  "critical-path schedules are within 1% of Tobita and Kasahara's optima, and never below",
  () => {
    const rows = read('task-graphs/optima.csv').trim().split(/\r?\n/).slice(1);
    const gaps = rows.map((row) => {
      const [name, crew, optimum] = row.split(',');
      const lines = read(`task-graphs/${name}`).split('#')[0].trim().split(/\r?\n/).slice(1);
      const nodes = lines.map((line) => line.trim().split(/\s+/));
      const { times } = simulate({
        tasks: nodes.map(([id, time]) => task(id, Number(time))),
        constraints: nodes.flatMap(([id, , , ...predecessors]) =>
          predecessors.map((from) => delay(from, id)),
        ),
        bands: [flexible(10_000, { crew: Number(crew), priority: 'critical-path' })],
      });
      return times('finish')[0] / Number(optimum) - 1;
    });
    const mean = gaps.reduce((sum, gap) => sum + gap) / gaps.length;
    console.log(
      `${gaps.length} schedules, ${gaps.filter((gap) => gap === 0).length} optimal, ${(100 * mean).toFixed(2)}% over on average`,
    );
    expect(Math.min(...gaps)).toBe(0);
    expect(mean).toBeLessThan(0.01);
  },
);
