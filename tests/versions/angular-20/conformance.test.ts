import { VERSION } from '@angular/core';
import { expect, test } from 'vitest';
import '../../../packages/angular/test/conformance.test.ts';

test('runs on Angular 20', () => expect(VERSION.major).toBe('20'));
