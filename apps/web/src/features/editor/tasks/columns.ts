import type { Constraint } from '@overtakt/engine';
import { choiceColumn, flagColumn, listColumn, numberColumn, textColumn } from '../sheet/columns';
import type { TaskRow } from './task-rows';

const WHEN = {
  heading: 'Only with',
  aliases: ['options', 'option'],
  width: 6.5,
};
const UNLESS = {
  heading: 'Not with',
  width: 6,
};

export const TASK_COLUMNS = [
  textColumn<TaskRow>('id', {
    heading: 'Id',
    aliases: ['task', 'task id', 'no'],
    width: 8,
    required: true,
    help: 'What constraints call this task. They follow when you change it.',
  }),
  textColumn<TaskRow>('name', {
    heading: 'Name',
    aliases: ['description', 'task name'],
    width: 12,
  }),
  numberColumn<TaskRow>('duration', {
    heading: 'Duration (s)',
    aliases: ['time', 'seconds'],
    width: 6,
    required: true,
  }),
  numberColumn<TaskRow>('station', {
    heading: 'Station',
    width: 4.25,
  }),
  listColumn<TaskRow>('agents', {
    heading: 'Agents',
    aliases: ['agent'],
    width: 6.5,
    help: 'Names within the station, such as “left, right”; one agent if empty. A flexible band uses only their number.',
  }),
  listColumn<TaskRow>('after', {
    heading: 'Predecessors',
    aliases: ['predecessor'],
    width: 11,
    help: 'The ids of the tasks that must end first, with commas between them.',
  }),
  listColumn<TaskRow>('when', WHEN),
  listColumn<TaskRow>('unless', UNLESS),
  numberColumn<TaskRow>('band', {
    heading: 'Band',
    width: 3.5,
    placeholder: '1',
  }),
  flagColumn<TaskRow>('fixed', {
    heading: 'Fixed',
    width: 3.5,
    help: 'With “yes”, balancing leaves this task at its station.',
  }),
];

export const CONSTRAINT_COLUMNS = [
  textColumn<Constraint>('from', {
    heading: 'From',
    width: 10,
    required: true,
  }),
  textColumn<Constraint>('to', {
    heading: 'To',
    width: 10,
    required: true,
  }),
  choiceColumn<Constraint>('type', ['delay', 'immediate', 'simultaneous'], {
    heading: 'Type',
    width: 7.5,
    help: 'Delay: “To” starts some time after “From” ends. Immediate: just as it ends. Simultaneous: just as it starts.',
  }),
  numberColumn<Constraint>('delay', {
    heading: 'Delay (s)',
    width: 5.5,
    help: 'The least seconds between the two, for a delay constraint.',
  }),
  listColumn<Constraint>('when', WHEN),
  listColumn<Constraint>('unless', UNLESS),
];
