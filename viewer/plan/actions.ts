import {
  Copy,
  CopyPlus,
  Crosshair,
  Equal,
  Fence,
  Hand,
  Image,
  Maximize,
  MessageSquareText,
  MousePointer2,
  Move,
  Pentagon,
  RectangleHorizontal,
  Road,
  Route,
  Ruler,
  ScanSearch,
  Table2,
  TrainTrack,
  Trash2,
  TreeDeciduous,
  ZoomIn,
  ZoomOut,
  type LucideIcon,
} from 'lucide-react';
import type { Action } from '../app/feature.ts';
import { openDialog, useWorkspace } from '../state/workspace.ts';
import { chooseTool, usePlan, type ToolId } from './state.ts';

type Commands = typeof import('./commands.ts');

let loaded: Commands | undefined;

/** Once the plan is here its commands run at once, so that an Escape cannot be overtaken by the end of a drag. */
export function provideCommands(commands: Commands): void {
  loaded = commands;
}

const command = (run: (commands: Commands) => unknown) => (): unknown =>
  loaded ? run(loaded) : import('./commands.ts').then(run);

const hasSelection = (): boolean => useWorkspace.getState().selection.length > 0;
const planShows = (): boolean => useWorkspace.getState().centre !== 'scene';

/** Arrows and Enter belong to whichever pane has the focus. */
const planHasKeys = (): boolean =>
  planShows() &&
  (document.activeElement === document.body ||
    !!document.activeElement?.closest('.plan-canvas, .plan-tools'));

export function showPlanPane(): void {
  if (!planShows()) useWorkspace.setState({ centre: 'split' });
}

function tool(id: ToolId, label: string, icon: LucideIcon, key: string, group: string): Action {
  const run = (): void => {
    showPlanPane();
    chooseTool(id);
  };
  const checked = (): boolean => usePlan.getState().tool === id;
  return { id: `tool-${id}`, label, menu: 'Draw', group, icon, shortcuts: [key], checked, run };
}

export const TOOL_ACTIONS = [
  tool('select', 'Select', MousePointer2, 'V', 'pointing'),
  tool('pan', 'Pan', Hand, 'H', 'pointing'),
  tool('track', 'Track', TrainTrack, 'T', 'routes'),
  tool('parallel', 'Parallel track', Equal, 'P', 'routes'),
  tool('road', 'Road', Road, 'R', 'routes'),
  tool('rectangle', 'Rectangular obstacle', RectangleHorizontal, 'B', 'obstacles'),
  tool('polygon', 'Polygon obstacle', Pentagon, 'O', 'obstacles'),
  tool('hedge', 'Hedge or fence line', Fence, 'L', 'obstacles'),
  tool('tree', 'Tree or post', TreeDeciduous, 'E', 'obstacles'),
  tool('turning-path', 'Turning path', Route, 'U', 'marks'),
  tool('measure', 'Measure', Ruler, 'D', 'marks'),
  tool('note', 'Note', MessageSquareText, 'N', 'marks'),
];

const ARROWS = [
  ['Left', 'west', { x: -1, y: 0 }],
  ['Right', 'east', { x: 1, y: 0 }],
  ['Up', 'north', { x: 0, y: 1 }],
  ['Down', 'south', { x: 0, y: -1 }],
] as const;

const nudges = [1, 10].flatMap((steps) =>
  ARROWS.map(([key, name, way]): Action => ({
    id: `nudge-${name}-${steps}`,
    label: `Nudge or pan ${name}${steps > 1 ? ', further' : ''}`,
    menu: 'Edit',
    unlisted: true,
    shortcuts: [`${steps > 1 ? 'Shift+' : ''}Arrow${key}`],
    enabled: planHasKeys,
    run: command(({ nudge }) => nudge(way, steps)),
  })),
);

const arranging = { menu: 'Edit', group: 'arrange', enabled: hasSelection } as const;
const selecting = { menu: 'Edit', group: 'selection' } as const;
const viewing = { menu: 'View', group: 'zoom', enabled: planShows } as const;

const railwayUnits = (['metres', 'chains', 'yards'] as const).map((units): Action => ({
  id: `railway-${units}`,
  label: `Railway in ${units === 'metres' ? units : `miles and ${units}`}`,
  menu: 'View',
  group: 'railway',
  checked: () => useWorkspace.getState().railwayUnits === units,
  run: () => useWorkspace.setState({ railwayUnits: units }),
}));

export const ACTIONS: Action[] = [
  ...TOOL_ACTIONS,
  {
    id: 'pictures',
    label: 'Trace over a picture…',
    menu: 'Draw',
    group: 'pictures',
    icon: Image,
    run: () => openDialog('pictures'),
  },
  {
    id: 'finish-drawing',
    label: 'Finish drawing',
    menu: 'Draw',
    unlisted: true,
    shortcuts: ['Enter'],
    enabled: () => usePlan.getState().tool !== 'select',
    run: command(({ enter }) => enter('')),
  },
  {
    id: 'back-out',
    label: 'Back out, or clear the selection',
    menu: 'Draw',
    unlisted: true,
    shortcuts: ['Escape'],
    run: command(({ backOut }) => backOut()),
  },
  { ...tool('move', 'Move', Move, 'M', 'arrange'), ...arranging, checked: undefined },
  { ...tool('copy', 'Copy', Copy, 'C', 'arrange'), ...arranging, checked: undefined },
  {
    ...arranging,
    id: 'duplicate',
    label: 'Duplicate',
    icon: CopyPlus,
    shortcuts: ['Mod+D'],
    run: command(({ duplicate }) => duplicate()),
  },
  {
    ...arranging,
    id: 'delete',
    label: 'Delete',
    icon: Trash2,
    shortcuts: ['Delete', 'Backspace'],
    enabled: () => hasSelection() || usePlan.getState().tool !== 'select',
    run: command(({ remove }) => remove()),
  },
  {
    ...selecting,
    id: 'select-all',
    label: 'Select all',
    shortcuts: ['Mod+A'],
    run: command(({ selectAll }) => selectAll()),
  },
  {
    ...selecting,
    id: 'select-next',
    label: 'Select the next thing',
    shortcuts: ['J'],
    run: command(({ selectNext }) => selectNext(1)),
  },
  {
    ...selecting,
    id: 'select-previous',
    label: 'Select the previous thing',
    shortcuts: ['K'],
    run: command(({ selectNext }) => selectNext(-1)),
  },
  ...nudges,
  {
    id: 'element-table',
    label: 'Element table',
    menu: 'View',
    group: 'panes',
    icon: Table2,
    shortcuts: ['G'],
    checked: () => usePlan.getState().showTable,
    run: () => {
      showPlanPane();
      usePlan.setState(({ showTable }) => ({ showTable: !showTable }));
    },
  },
  {
    ...viewing,
    id: 'zoom-in',
    label: 'Zoom in',
    icon: ZoomIn,
    shortcuts: ['+', '='],
    run: command(({ zoom }) => zoom(1.5)),
  },
  {
    ...viewing,
    id: 'zoom-out',
    label: 'Zoom out',
    icon: ZoomOut,
    shortcuts: ['-'],
    run: command(({ zoom }) => zoom(1 / 1.5)),
  },
  {
    ...viewing,
    id: 'zoom-crossing',
    label: 'Zoom to the crossing',
    icon: Crosshair,
    shortcuts: ['F'],
    run: command(({ frameCrossing }) => frameCrossing()),
  },
  {
    ...viewing,
    id: 'zoom-all',
    label: 'Zoom to everything',
    icon: Maximize,
    shortcuts: ['Shift+F'],
    run: command(({ frameEverything }) => frameEverything()),
  },
  {
    ...viewing,
    id: 'zoom-selection',
    label: 'Zoom to the selection',
    icon: ScanSearch,
    shortcuts: ['Z'],
    enabled: () => planShows() && hasSelection(),
    run: command(({ frameSelection }) => frameSelection()),
  },
  ...railwayUnits,
];
