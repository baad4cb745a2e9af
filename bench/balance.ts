// Balances the field's benchmark instances and checks every result with independent code.
//   npx tsx bench/balance.ts [--seconds 2] [--set scholl|otto] [--shuffles 1] [--only TEXT]
// Time is this process's CPU time, so other work on the machine matters little.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { balanceProduct } from '@overtakt/balance';
import { faultsOf } from '../packages/balance/test/support/check.js';
import {
  hasBenchmarkData,
  ottoInstances,
  productOf,
  schollInstances,
  type KnownInstance,
} from '../packages/balance/test/support/instances.js';

const { values: flags } = parseArgs({
  options: {
    seconds: { type: 'string', default: '2' },
    shuffles: { type: 'string', default: '1' },
    set: { type: 'string' },
    only: { type: 'string', default: '' },
  },
});

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function solve(instance: KnownInstance, seed: number | undefined) {
  const given = productOf(instance, seed);
  const start = cpuMilliseconds();
  const { product, bands } = balanceProduct(given, {
    cycleTime: instance.cycle,
    timeLimit: Number(flags.seconds),
    now: cpuMilliseconds,
  });
  const seconds = (cpuMilliseconds() - start) / 1000;
  const { stations, lowerBound, proven } = bands[0];
  const faults = faultsOf(given, product, stations, instance.cycle);
  if (lowerBound > instance.bestKnown) faults.push('the lower bound is above a known balance');
  if (faults.length > 0) throw new Error(`${instance.name}: ${faults.join('; ')}`);
  return { name: instance.name, bestKnown: instance.bestKnown, stations, lowerBound, proven, seconds };
}

function report(
  title: string,
  instances: KnownInstance[],
  seed: number | undefined,
  listsAll: boolean,
): void {
  const results = instances
    .filter(({ name }) => name.includes(flags.only))
    .map((instance) => solve(instance, seed));
  const count = (test: (result: (typeof results)[number]) => boolean) => results.filter(test).length;
  const seconds = results.map((result) => result.seconds).sort((a, b) => a - b);
  console.log(
    `\n${title}, ${seed === undefined ? 'as published' : `renamed and shuffled (seed ${seed})`}: ` +
      `${count(({ stations, bestKnown }) => stations <= bestKnown)} of ${results.length} at the best known or better, ` +
      `${count(({ stations, bestKnown }) => stations < bestKnown)} better, ${count(({ proven }) => proven)} proven; ` +
      `median ${seconds[seconds.length >> 1]?.toFixed(3)} s, longest ${seconds.at(-1)?.toFixed(2)} s`,
  );
  const listed = results.filter(
    ({ stations, bestKnown, proven }) => listsAll || !proven || stations !== bestKnown,
  );
  if (listed.length > 0)
    console.table(listed.map((result) => ({ ...result, seconds: Number(result.seconds.toFixed(2)) })));
}

if (!hasBenchmarkData) {
  console.error(
    'The instances belong in ../shared/data/balancing, beside the repository. See docs/balancing.md.',
  );
  process.exit(2);
}
console.log(
  `${cpus()[0]?.model}, Node ${process.version}, one thread, ${flags.seconds} s of CPU time an instance`,
);
for (const seed of [undefined, ...Array.from({ length: Number(flags.shuffles) }, (_, index) => index + 1)]) {
  if (flags.set !== 'otto') report('Scholl', schollInstances(), seed, false);
  if (flags.set !== 'scholl') report('Otto', ottoInstances(), seed, seed === undefined);
}
