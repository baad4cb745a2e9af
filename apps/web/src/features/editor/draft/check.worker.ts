import { checkScenario } from '@overtakt/engine';

addEventListener('message', ({ data }: MessageEvent<unknown>) => {
  const checked = checkScenario(data);
  postMessage(checked.ok ? [] : checked.faults);
});
