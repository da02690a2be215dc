export { createSteps } from './create-steps.ts';
export { stepsMachine, type StepsMachineEvent } from './steps.machine.ts';
export type { Step, Steps, StepsSnapshot } from './steps.ts';
