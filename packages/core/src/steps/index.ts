export { createSteps } from './create-steps.ts';
export { stepsMachine, type StepsMachineEvent, type StepsMachineInput } from './steps.machine.ts';
export type { Step, Steps, StepsSnapshot, StepsStatus } from './steps.ts';
