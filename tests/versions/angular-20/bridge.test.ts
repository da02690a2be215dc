import '../../../packages/angular/test/bridge.test.ts';
