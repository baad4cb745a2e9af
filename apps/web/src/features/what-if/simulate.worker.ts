import { createSimulator, InvalidScenario, type ReplicationResult, type Simulator } from '@overtakt/engine';
import type { FromWorker, Job, ToWorker } from './messages';
import { describeRefusal } from './refusal';

let simulator: Simulator | undefined;

function simulate(simulator: Simulator, { designs, ...key }: Job): FromWorker {
  const results: ReplicationResult[] = [];
  for (const design of designs) {
    try {
      const checked = simulator.checkDesign(design);
      if (!checked.ok) throw new InvalidScenario(checked.faults);
      results.push(simulator.replicate({ ...key, design: checked.design }));
    } catch (error) {
      if (!(error instanceof InvalidScenario)) throw error;
      return { refusal: describeRefusal(design, error.faults) };
    }
  }
  return { results };
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if ('scenario' in data) simulator = createSimulator(data.scenario);
  postMessage(simulator && 'job' in data ? simulate(simulator, data.job) : { results: [] });
});
