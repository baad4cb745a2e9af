"""The flexible band's crews in SimPy: each agent is a process that works through its car's task graph.

Reads {crew, cars: [[{duration, successors}]]}, with times in microseconds, and prints each car's finish.
The graphs come ready made, so the peer is not charged for options, blocks, errors or parking.
"""
import heapq
import json
import sys

import simpy


class Car:
    def __init__(self, env, tasks, crew):
        self.env = env
        self.tasks = tasks
        self.unmet = [0] * len(tasks)
        for task in tasks:
            for successor in task["successors"]:
                self.unmet[successor] += 1
        self.ready = []
        for index, count in enumerate(self.unmet):
            if count == 0:
                self.release(index)
        self.left = len(tasks)
        self.work_appears = env.event()
        self.done = env.all_of([env.process(self.agent()) for _ in range(crew)])

    def release(self, index):
        heapq.heappush(self.ready, (-len(self.tasks[index]["successors"]), index))

    def agent(self):
        env = self.env
        while self.left:
            if not self.ready:
                yield self.work_appears
                continue
            _, index = heapq.heappop(self.ready)
            self.left -= 1
            yield env.timeout(self.tasks[index]["duration"])
            for successor in self.tasks[index]["successors"]:
                self.unmet[successor] -= 1
                if self.unmet[successor] == 0:
                    self.release(successor)
            if self.work_appears.callbacks:
                self.work_appears, waiting = env.event(), self.work_appears
                waiting.succeed()
            # Let every task that ends at this instant release its successors before choosing.
            if env.peek() == env.now:
                yield env.timeout(0)


def ride(env, tasks, crew, arrival, finishes, place):
    yield env.timeout(arrival)
    yield Car(env, tasks, crew).done
    finishes[place] = env.now - arrival


def main():
    with open(sys.argv[1]) as file:
        plant = json.load(file)
    env = simpy.Environment()
    cars = plant["cars"] * plant["repeats"]
    finishes = [None] * len(cars)
    for place, tasks in enumerate(cars):
        env.process(ride(env, tasks, plant["crew"], place * plant["interval"], finishes, place))
    env.run()
    json.dump(finishes[: len(plant["cars"])], sys.stdout)


main()
