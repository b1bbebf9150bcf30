import { beforeEach, expect, test } from 'vitest';
import {
  beginGesture,
  cancelGesture,
  edit,
  endGesture,
  redo,
  undo,
  useDocument,
} from '../../viewer/state/document.ts';
import { openDocument } from '../../viewer/state/open.ts';
import { straightProject } from '../support/sites.ts';

const setWidth = (value) => edit('Width', [{ path: ['road', 'width'], value }]);
const width = () => useDocument.getState().draft.road.width;

beforeEach(() => openDocument(straightProject()));

test('a gesture is one undo step', () => {
  beginGesture('Drag');
  [7, 8, 9].forEach(setWidth);
  endGesture();
  undo();
  expect(width()).toBe(6.5);
  redo();
  expect(width()).toBe(9);
});

test('a cancelled gesture leaves no trace, and keeps what could be redone', () => {
  setWidth(7);
  undo();
  beginGesture('Drag');
  setWidth(9);
  cancelGesture();
  expect([width(), useDocument.getState().past.length]).toEqual([6.5, 0]);
  redo();
  expect(width()).toBe(7);
});

test('an edit that would stop the project opening is refused', () => {
  expect([setWidth(-1), setWidth(NaN), width()]).toEqual([false, false, 6.5]);
});
