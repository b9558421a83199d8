import { History, Play, Scissors, StepBack, StepForward } from '@lucide/vue';
import { registerCommandGroup, type Command } from '../app/commands';
import type { WindowFeature } from '../app/feature';
import { useNavigationStore } from '../app/navigation';
import {
  registerChartMenu,
  registerChartPlugin,
  type ChartMenuContext,
  type ChartMenuItem,
} from '../chart/surface';
import { attachReplay } from './chart-plugin';
import { speedLabel, SPEEDS, useReplayStore } from './replay-store';
import ReplayBar from './ReplayBar.vue';
import ReplayButton from './ReplayButton.vue';

function replayCommands(): Omit<Command, 'group'>[] {
  const replay = useReplayStore();
  const navigation = useNavigationStore();
  const enabled = (): boolean => replay.active;
  const pick = (): void => {
    replay.pause();
    replay.picking = true;
  };
  const step = (by: 1 | -1) => (): Promise<boolean> => {
    replay.pause();
    return replay.step(by);
  };
  return [
    {
      id: 'replay.toggle',
      title: 'Start or end a bar replay',
      keys: ['Alt+B'],
      icon: History,
      enabled: () => replay.active || navigation.symbol !== null,
      run: () => (replay.active || replay.picking ? replay.stop() : pick()),
    },
    { id: 'replay.pick', title: 'Replay from another bar', icon: Scissors, enabled, run: pick },
    {
      id: 'replay.cancel',
      title: 'Stop picking a bar',
      keys: ['Escape'],
      enabled: () => replay.picking,
      run: () => (replay.picking = false),
    },
    {
      id: 'replay.play',
      title: 'Play or pause the replay',
      keys: ['Shift+ArrowDown'],
      icon: Play,
      enabled,
      run: () => (replay.playing ? replay.pause() : replay.play()),
    },
    {
      id: 'replay.forward',
      title: 'One bar forward',
      keys: ['Shift+ArrowRight'],
      icon: StepForward,
      enabled,
      run: step(1),
    },
    {
      id: 'replay.back',
      title: 'One bar back',
      keys: ['Shift+ArrowLeft'],
      icon: StepBack,
      enabled,
      run: step(-1),
    },
    ...SPEEDS.map((speed) => ({
      id: `replay.speed.${speed}`,
      title: `Replay speed: ${speedLabel(speed)}`,
      enabled,
      run: () => (replay.speed = speed),
    })),
  ];
}

function menuItems({ surface, area, pointer }: ChartMenuContext): ChartMenuItem[] {
  const time = surface.data?.window.bars.time[Math.round(pointer.point.x)];
  if (area !== 'pane' || time === undefined) return [];
  return [{ label: 'Replay from this bar', icon: History, run: () => useReplayStore().startAt(time) }];
}

export const replayFeature: WindowFeature = {
  setup() {
    registerCommandGroup('Replay', replayCommands());
    registerChartPlugin({ attach: attachReplay, overlay: ReplayBar });
    registerChartMenu({ order: 96, items: menuItems });
  },
  toolbar: [{ order: 50, side: 'left', component: ReplayButton }],
};
