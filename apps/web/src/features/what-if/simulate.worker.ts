import { createSimulator, InvalidScenario, type Simulator } from '@overtakt/engine';
import type { FromWorker, Job, ToWorker } from './messages';

let simulator: Simulator | undefined;

function simulate(simulator: Simulator, { designs, ...key }: Job): FromWorker {
  try {
    const results = designs.map((design) => {
      const checked = simulator.checkDesign(design);
      if (!checked.ok) throw new InvalidScenario(checked.faults);
      return simulator.replicate({ ...key, design: checked.design });
    });
    return { results };
  } catch (error) {
    if (!(error instanceof InvalidScenario)) throw error;
    return { refusal: error.faults.map(({ message }) => message).join(' ') };
  }
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if ('scenario' in data) simulator = createSimulator(data.scenario);
  postMessage(simulator && 'job' in data ? simulate(simulator, data.job) : { results: [] });
});
