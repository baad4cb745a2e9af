"""The flexible band's crews in SimPy: each agent is a process that works through its car's task graph.

Usage: peer.py usual|tuned FILE. The file has {crew, interval, repeats, cars: [[{duration, successors}]]} in
microseconds, and each car's finish is printed. The graphs come ready made, so the peer is not charged for
options, blocks, errors or parking.
"""
import heapq
import json
import sys

import simpy


class Car:
    """The usual way to write it: ready tasks wait in a PriorityStore."""

    def __init__(self, env, tasks, crew):
        self.env = env
        self.tasks = tasks
        self.unclaimed = len(tasks)
        self.unmet = [0] * len(tasks)
        self.open_ready_list()
        for task in tasks:
            for successor in task["successors"]:
                self.unmet[successor] += 1
        for index, count in enumerate(self.unmet):
            if count == 0:
                self.release(index)
        self.done = env.all_of([env.process(self.agent()) for _ in range(crew)])

    def open_ready_list(self):
        self.ready = simpy.PriorityStore(self.env)

    def release(self, index):
        self.ready.put((-len(self.tasks[index]["successors"]), index))

    def finish(self, index):
        """Returns whether something else happens at this instant, which must come before the next choice."""
        is_tied = self.env.peek() == self.env.now
        for successor in self.tasks[index]["successors"]:
            self.unmet[successor] -= 1
            if self.unmet[successor] == 0:
                self.release(successor)
        return is_tied

    def agent(self):
        while self.unclaimed:
            self.unclaimed -= 1
            _, index = yield self.ready.get()
            yield self.env.timeout(self.tasks[index]["duration"])
            if self.finish(index):
                yield self.env.timeout(0)


class TunedCar(Car):
    """For speed: a bare heap in place of SimPy's store leaves one event for each task."""

    def open_ready_list(self):
        self.ready = []
        self.work_appears = self.env.event()

    def release(self, index):
        heapq.heappush(self.ready, (-len(self.tasks[index]["successors"]), index))

    def agent(self):
        while self.unclaimed:
            self.unclaimed -= 1
            while not self.ready:
                yield self.work_appears
            _, index = heapq.heappop(self.ready)
            yield self.env.timeout(self.tasks[index]["duration"])
            is_tied = self.finish(index)
            if self.work_appears.callbacks:
                self.work_appears.succeed()
                self.work_appears = self.env.event()
            if is_tied:
                yield self.env.timeout(0)


def main(style, path):
    with open(path) as file:
        plant = json.load(file)
    env = simpy.Environment()
    model = {"usual": Car, "tuned": TunedCar}[style]
    cars = plant["cars"] * plant["repeats"]
    finishes = [None] * len(cars)

    def ride(place, tasks):
        arrival = place * plant["interval"]
        yield env.timeout(arrival)
        yield model(env, tasks, plant["crew"]).done
        finishes[place] = env.now - arrival

    for place, tasks in enumerate(cars):
        env.process(ride(place, tasks))
    env.run()
    json.dump(finishes[: len(plant["cars"])], sys.stdout)


main(*sys.argv[1:])
