import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Api } from '../app.js';

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

/** What Prometheus is shown. No label takes a value that a user chose, so it names nobody and stays small. */
export class Metrics {
  private readonly registry = new Registry();
  private readonly registers = [this.registry];
  private readonly requests = this.histogram('http_request', 'Time to answer a request', ['part', 'status']);
  private readonly operations = this.histogram('graphql', 'Time to execute an operation', ['type', 'failed']);
  private readonly batches = this.histogram('batch', 'Time to simulate a batch', []);
  private readonly replications = new Counter({
    name: 'overtakt_replications_total',
    help: 'Replications simulated by this process',
    registers: this.registers,
  });
  private api: Api | undefined;
  private gauges: Record<keyof Awaited<ReturnType<Api['statistics']>>, Gauge> | undefined;

  readonly contentType = this.registry.contentType;

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  observeRequest(part: string, status: number, seconds: number): void {
    this.requests.observe({ part, status }, seconds);
  }

  readonly observeOperation = ({
    type,
    seconds,
    failed,
  }: {
    type: string;
    seconds: number;
    failed: boolean;
  }) => {
    this.operations.observe({ type, failed: String(failed) }, seconds);
  };

  readonly observeBatch = ({ replications, seconds }: { replications: number; seconds: number }) => {
    this.replications.inc(replications);
    this.batches.observe(seconds);
  };

  watch(api: Api): void {
    const gauge = (name: string, help: string) =>
      new Gauge({ name: `overtakt_${name}`, help, registers: this.registers });
    this.api = api;
    this.gauges = {
      queuedRuns: gauge('runs_queued', 'Runs that no worker has started'),
      runningRuns: gauge('runs_running', 'Runs in progress'),
      waitingBatches: gauge('batches_waiting', 'Batches in the queue'),
      subscriptions: gauge('subscriptions', 'Open subscriptions on this server'),
    };
  }

  async render(): Promise<string> {
    // Without the database the queue's figures are unknown, but the rest matter all the more.
    const statistics: Record<string, number> | undefined = await this.api
      ?.statistics()
      .catch(() => undefined);
    for (const [name, gauge] of Object.entries(this.gauges ?? {})) gauge.set(statistics?.[name] ?? NaN);
    return this.registry.metrics();
  }

  private histogram(name: string, help: string, labelNames: string[]): Histogram {
    return new Histogram({
      name: `overtakt_${name}_seconds`,
      help,
      labelNames,
      buckets: SECONDS,
      registers: this.registers,
    });
  }
}
