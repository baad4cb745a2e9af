import type { Scenario } from '@overtakt/engine';
import { halfWidth, savingOf } from './estimates.js';
import { factsOf, progressOf, type Procedure } from './procedure.js';
import type { UntilSureResult } from '../results.js';
import type { SampleBook } from '../samples.js';
import type { UntilSureSpec } from '../spec/schema.js';

/** With fewer, a lucky run of similar savings ends the study too often. */
const LEAST_REPLICATIONS = 10;
/** An early estimate of the variance is rough, so a round trusts it only this far. */
const MOST_GROWTH = 4;
/** Keeps the last rounds from creeping up on the goal one replication at a time. */
const LEAST_GROWTH = 1.1;

/** Adds replications to every design at every level until each saving's interval is as narrow as asked. */
export function planUntilSure(scenario: Scenario, spec: UntilSureSpec): Procedure<UntilSureResult> {
  const { designs, experiment } = scenario;
  const baseline = designs[0]!.id;
  // With `errorFree`, whoever keeps the full results can summarise them as a run.
  const cells = designs.flatMap(({ id }) =>
    experiment.errorLevels.map((errorLevel) => ({ design: id, errorLevel, errorFree: true })),
  );

  function compare(book: SampleBook, most: number) {
    const replications = Math.min(...cells.map((cell) => book.outcomes(cell, [1, most]).length));
    const outcomes = (design: string, errorLevel: number) =>
      book.outcomes({ design, errorLevel }, [1, replications]);
    const comparisons = cells
      .filter(({ design }) => design !== baseline && replications > 0)
      .map(({ design, errorLevel }) => ({
        design,
        errorLevel,
        saving: savingOf(outcomes(design, errorLevel), outcomes(baseline, errorLevel)),
      }));
    return { replications, comparisons };
  }

  return (book) => {
    for (const cell of cells) {
      book.refuseIfFaulty(cell, `designs[${designs.findIndex(({ id }) => id === cell.design)}]`);
    }
    const rounds: UntilSureResult['rounds'] = [];
    let replications = Math.min(spec.maxReplications, Math.max(LEAST_REPLICATIONS, experiment.replications));
    let replicationsNeeded: number | null = null;
    let requests = book.missing(cells, [1, replications]);
    while (requests.length === 0) {
      const widest = Math.max(
        ...compare(book, replications).comparisons.map(({ saving }) => halfWidth(saving)),
      );
      rounds.push({ replications, halfWidth: widest });
      // An interval narrows with the square root of the replications.
      replicationsNeeded =
        widest <= spec.halfWidth ? null : Math.ceil(replications * (widest / spec.halfWidth) ** 2);
      if (replicationsNeeded === null || replications === spec.maxReplications) break;
      const wanted = Math.max(replicationsNeeded, Math.ceil(replications * LEAST_GROWTH));
      replications = Math.min(wanted, replications * MOST_GROWTH, spec.maxReplications);
      requests = book.missing(cells, [1, replications]);
    }
    return {
      requests,
      progress: progressOf(book, requests.length),
      result: {
        kind: 'until-sure',
        ...factsOf(scenario, book, requests),
        spec,
        ...compare(book, replications),
        sure: requests.length === 0 && replicationsNeeded === null,
        replicationsNeeded,
        rounds,
      },
    };
  };
}
