import type { Order } from '../random/cars.js';
import type { Inlet, Outlet } from './band.js';
import { Car, NO_CARS } from './car.js';
import type { MeasuringWindow } from './window.js';

/** The cars that wait for the first band. */
export class Arrivals implements Inlet {
  next: Car | undefined;
  nextArrival = Infinity;
  private taken = 0;

  constructor(private readonly orders: readonly Order[]) {
    this.lineUp();
  }

  get toCome(): number {
    return this.orders.length - this.taken;
  }

  refusedAt(): readonly Car[] {
    return NO_CARS;
  }

  take(): Car {
    const car = this.next!;
    this.taken++;
    this.lineUp();
    return car;
  }

  private lineUp(): void {
    const order = this.taken < this.orders.length ? this.orders[this.taken] : undefined;
    this.next = order && new Car(order);
    this.nextArrival = order ? order.arrival : Infinity;
  }
}

/** Beyond the last band there is always room. The car that ends the warm-up opens the window. */
export class Departures implements Outlet {
  count = 0;
  inWindow = 0;

  constructor(
    private readonly window: MeasuringWindow,
    private readonly warmUpCars: number,
  ) {}

  hasRoom(): boolean {
    return true;
  }

  put(_: Car, now: number): void {
    if (++this.count === this.warmUpCars) this.window.start = now;
    if (this.window.includes(now)) this.inWindow++;
  }
}
