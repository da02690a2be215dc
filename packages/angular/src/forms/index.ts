export { KfBridge, type BridgeOptions } from './bridge.ts';
