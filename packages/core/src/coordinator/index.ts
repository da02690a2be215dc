export { coordinate, type Control } from './coordinate.ts';
export { coordinatorMachine, type CoordinatorMachineEvent } from './coordinator.machine.ts';
