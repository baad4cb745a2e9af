import { expect, test } from 'vitest';
import { DOOR_LINE, importOne, readCars, refusalOf, warningsOf } from './support/files.js';

test.each([
  'order,sunroof,towbar\n1,1,0\n2,0,0\n3,1,1\n',
  'sunroof,towbar\n1,0\n0,0\n1,1\n',
  'VIN;Colour;Sunroof;towbar\nW1;red;Yes;no\nW2;blue;NO;no\nW3;red;yes;yes\n',
  'Auftrag;SUNROOF;towbar\n1;ja;nein\n2;nein;nein\n3;ja;ja\n',
  'car,sunroof,towbar\nA,x,\nB,,\nC,X,x\n',
  'car,sunroof,towbar\nA,True,False\nB,False,False\nC,True,True\n',
  'car,sunroof,towbar\nA,1.0,0.0\nB,0.0,0.0\nC,1.0,1.0\n',
  'Orders of week 2\n\norder,qty,shift,sunroof,towbar\n1,1,1,1,0\n2,1,1,0,0\n3,1,1,1,1\nTotal,3,,2,1\n',
  'Plant:,North\norder,sunroof,towbar\n-,-,-\n11,1,0\n12,0,0\n13,1,1\n,2,1\n',
  'Order no,Paint Color,Doors,sunroof,towbar\n1,1,3,1,0\n2,1,5,0,0\n3,1,5,1,1\n',
  'order,production time,sunroof,towbar\n1,08:00,1,0\n2,08:01,0,0\n3,08:02,1,1\n',
  'car,options\n1,sunroof\n2,\n3,"sunroof, towbar"\n',
  'car,options\nA,sunroof\nB,none\nC,Sunroof;towbar\n',
  'car,options\n1,sunroof\n2,-\n3,sunroof towbar\n',
  'car,options\n1,sunroof\n2,-\n3,sunroof+towbar\n',
  `car;options\n1;['sunroof']\n2;[]\n3;['sunroof', 'towbar']\n`,
  'Fahrzeug;Sonderausstattung\n1;sunroof\n2;keine\n3;sunroof|towbar\n',
  'car,wishes\n1,sunroof\n2,\n3,sunroof and towbar\n',
  'car,option 1,option 2\n1,sunroof,\n2,,\n3,towbar,sunroof\n',
  'options\nsunroof\n-\n"sunroof,towbar"\n',
  'car,options\n1,sunroof\n2,\n3,sunroof,towbar\n',
])('reads three cars from %j', async (list) => {
  expect(await readCars(list)).toEqual(['sunroof', '', 'sunroof+towbar']);
});

test('keeps the words of an option together, and repeats a row by its quantity', async () => {
  expect(await readCars('options,quantity\nheated seats,2\n"tow bar, A/C",1\n')).toEqual([
    'heated seats',
    'heated seats',
    'A/C+tow bar',
  ]);
});

test('counts a car whose every cell is empty', async () => {
  expect(await readCars('sunroof,towbar\nx,\n,\nx,x\n')).toEqual(['sunroof', '', 'sunroof+towbar']);
});

test('reports options that no task uses, and keeps the interval', async () => {
  const imported = await importOne('order,towbar\n1,1\n2,0\n3,0\n4,0\n', { into: DOOR_LINE });
  expect(imported.scenario.product.options).toEqual([
    { id: 'sunroof', takeRate: 0.3 },
    { id: 'towbar', takeRate: 0.25 },
  ]);
  expect(imported.scenario.cars).toEqual({
    interval: 60,
    sequence: [['towbar'], [], [], []].map((options) => ({ options })),
  });
  expect(warningsOf(imported)).toMatch(/No task uses.*"towbar"[^]*no car has them: "sunroof"/);
});

test.each([
  ['order,sunroof\n1,1\n2,maybe\n', /B3.*"maybe".*neither/],
  ['order,towbar\n1,yes\n2,no\n3,perhaps\n', /B4.*"perhaps"/],
  ['order,colour\n1,red\n', /No column holds the options/],
  ['order,sunroof,qty\n1,1,two\n', /C2.*not a number of cars/],
  ['order,sunroof\n', /no cars/],
])('refuses %j', async (list, message) => {
  expect((await refusalOf(readCars(list))).message).toMatch(message);
});
