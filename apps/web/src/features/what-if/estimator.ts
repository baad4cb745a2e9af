import type { Design, ReplicationResult, Scenario } from '@overtakt/engine';
import type { FromWorker, Job, ToWorker } from './messages';

export const WHAT_IF_LIMITS = { replications: 1_000, workers: 4 } as const;

/** Past this, starting a new worker is quicker than waiting for an answer that nobody wants. */
const PATIENCE_MS = 1_500;
const REMEMBERED_RESULTS = 10_000;

export interface Question {
  designs: Design[];
  errorLevel: number;
}

export interface Reply {
  question: Question;
  /** Whole replications only: each has a result for every design. */
  results: ReplicationResult[];
  done: number;
  total: number;
  refusal?: string;
}

interface Inquiry extends Reply {
  serial: number;
  handedOut: number;
}

interface Seat {
  worker: Worker;
  /** Compiling the scenario, free, or the job in hand. */
  state: 'starting' | 'free' | { inquiry: Inquiry; job: Job; known: ReplicationResult[] };
}

const keyOf = (design: Design, { errorLevel, replication }: Job) =>
  JSON.stringify([design, errorLevel, replication]);

/**
 * Answers the latest question with the engine in web workers. A worker holds one replication at a time,
 * so a new question waits for one at most. Designs that stay the same between questions are not run again.
 */
export class Estimator {
  private readonly seats: Seat[];
  private readonly remembered = new Map<string, ReplicationResult>();
  private current: Inquiry | undefined;
  private newestAnswered = 0;
  private impatience: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly scenario: Scenario,
    private readonly onReply: (reply: Reply) => void,
  ) {
    // One core is left to the page.
    const workers = Math.min(
      WHAT_IF_LIMITS.workers,
      navigator.hardwareConcurrency - 1,
      scenario.experiment.replications,
    );
    this.seats = Array.from({ length: Math.max(1, workers) }, () => this.openSeat());
  }

  ask(question: Question): void {
    const total = Math.min(this.scenario.experiment.replications, WHAT_IF_LIMITS.replications);
    const serial = (this.current?.serial ?? 0) + 1;
    this.current = { question, results: [], done: 0, total, serial, handedOut: 0 };
    clearTimeout(this.impatience);
    this.impatience = setTimeout(() => this.replaceStaleWorkers(), PATIENCE_MS);
    this.handOut();
  }

  close(): void {
    clearTimeout(this.impatience);
    for (const { worker } of this.seats) worker.terminate();
  }

  private openSeat(): Seat {
    const worker = new Worker(new URL('./simulate.worker.ts', import.meta.url), { type: 'module' });
    const seat: Seat = { worker, state: 'starting' };
    worker.addEventListener('message', ({ data }: MessageEvent<FromWorker>) => this.receive(seat, data));
    worker.addEventListener('error', () => {
      if (this.current)
        this.refuse(this.current, 'The simulation stopped in this browser. Reload the page to try again.');
    });
    worker.postMessage({ scenario: this.scenario } satisfies ToWorker);
    return seat;
  }

  private replaceStaleWorkers(): void {
    this.seats.forEach(({ worker, state }, index) => {
      if (typeof state === 'string' || state.inquiry === this.current) return;
      worker.terminate();
      this.seats[index] = this.openSeat();
    });
  }

  private handOut(): void {
    const inquiry = this.current;
    while (inquiry && inquiry.handedOut < inquiry.total && !inquiry.refusal) {
      const { designs, errorLevel } = inquiry.question;
      const job: Job = { designs: [], errorLevel, replication: inquiry.handedOut + 1 };
      const known: ReplicationResult[] = [];
      for (const design of designs) {
        const result = this.remembered.get(keyOf(design, job));
        if (result) known.push(result);
        else job.designs.push(design);
      }
      if (job.designs.length === 0) {
        this.record(inquiry, known);
      } else {
        const seat = this.seats.find(({ state }) => state === 'free');
        if (!seat) return;
        seat.state = { inquiry, job, known };
        seat.worker.postMessage({ job } satisfies ToWorker);
      }
      inquiry.handedOut++;
    }
  }

  private receive(seat: Seat, message: FromWorker): void {
    const { state } = seat;
    seat.state = 'free';
    if (typeof state !== 'string') {
      if ('refusal' in message) {
        this.refuse(state.inquiry, message.refusal);
      } else {
        this.remember(state.job, message.results);
        this.record(state.inquiry, [...state.known, ...message.results]);
      }
    }
    this.handOut();
  }

  private remember(job: Job, results: ReplicationResult[]): void {
    if (this.remembered.size >= REMEMBERED_RESULTS) this.remembered.clear();
    job.designs.forEach((design, index) => {
      const result = results[index];
      if (result) this.remembered.set(keyOf(design, job), result);
    });
  }

  private record(inquiry: Inquiry, results: ReplicationResult[]): void {
    inquiry.results.push(...results);
    inquiry.done++;
    this.reply(inquiry);
  }

  private refuse(inquiry: Inquiry, refusal: string): void {
    inquiry.refusal = refusal;
    this.reply(inquiry);
  }

  /** An earlier question is still answered until a later one is, so that the figures follow a slider in motion. */
  private reply(inquiry: Inquiry): void {
    if (inquiry.serial < this.newestAnswered) return;
    this.newestAnswered = inquiry.serial;
    this.onReply(inquiry);
  }
}
