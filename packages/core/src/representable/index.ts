export type {
  CoordinatorContext,
  DefaultContainer,
  WidgetContext,
  WidgetDefinition,
} from './definition.ts';
export { mount, type MountedWidget, type WidgetPhase, type WidgetSnapshot } from './mount.ts';
export { representable, type Mountable, type Representable } from './representable.ts';
export {
  widgetMachine,
  type WidgetMachineEvent,
  type WidgetMachineInput,
} from './widget.machine.ts';
