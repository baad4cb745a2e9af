import { formatClock, formatCount } from '@overtakt/report';
import type { BandMoment, Hold, Moment } from './moment';
import type { Timeline } from './timeline';

export interface Status {
  tone: 'neutral' | 'good' | 'warning' | 'danger';
  text: string;
}

const SEVERITY: Status['tone'][] = ['neutral', 'good', 'warning', 'danger'];

const HOLDS: Record<Exclude<Hold, 'error'>, string> = {
  starved: 'The belt waits for a car',
  blocked: 'The belt waits: the next buffer is full',
  overload: 'The belt waits for an overloaded station',
  unknown: 'The belt waits',
};

export const formatSpan = (seconds: number) => formatClock(seconds).replace(/^0:0?/, '');

function beltStatus({ cars, standstill }: BandMoment, time: number): Status {
  const struck = cars.find((car) => car.error);
  const error = struck?.error && `${struck.error.kind} on car ${struck.car} at station ${struck.place}`;
  if (!standstill)
    return error ? { tone: 'warning', text: error } : { tone: 'good', text: 'The belt is running' };
  const wait = formatSpan(time - standstill.start);
  return standstill.hold === 'error'
    ? { tone: 'danger', text: `The belt stands still (${wait}): ${error ?? ''}` }
    : { tone: 'warning', text: `${HOLDS[standstill.hold]} (${wait})` };
}

function flexibleStatus({ cars }: BandMoment): Status {
  const halted = cars.find((car) => car.state === 'halted');
  if (halted) {
    const behind = cars.filter((car) => car.state === 'stopped').length;
    const stops = behind > 0 ? `, and stops ${formatCount(behind, 'car')} behind it` : '';
    return { tone: 'danger', text: `Car ${halted.car} is halted${stops}` };
  }
  const moving = cars.filter((car) => car.state === 'moving').length;
  const parked = cars.filter((car) => car.state === 'parked');
  const [first] = parked;
  if (!first) return { tone: 'good', text: `${formatCount(moving, 'car')} moving` };
  const aside =
    parked.length > 1
      ? `${parked.length} cars are parked`
      : `Car ${first.car} is parked in ${first.spot ?? ''}`;
  return {
    tone: 'good',
    text: moving > 0 ? `${aside} while ${formatCount(moving, 'car moves', 'cars move')} on` : aside,
  };
}

/** What a design is doing, in a few words. Of bands in series, the one in the most trouble speaks. */
export function statusOf(timeline: Timeline, moment: Moment, time: number): Status {
  if (time >= timeline.completion)
    return { tone: 'neutral', text: `Done at ${formatClock(timeline.completion)}` };
  const statuses = moment.bands.flatMap((state, index): Status[] => {
    const band = timeline.bands[index]?.band;
    if (!band || state.cars.length === 0) return [];
    const { tone, text } = band.layout === 'conventional' ? beltStatus(state, time) : flexibleStatus(state);
    return [{ tone, text: moment.bands.length > 1 ? `${band.name ?? `Band ${index + 1}`} · ${text}` : text }];
  });
  const [worst] = statuses.sort((a, b) => SEVERITY.indexOf(b.tone) - SEVERITY.indexOf(a.tone));
  return worst ?? { tone: 'neutral', text: 'Waiting for a car' };
}
