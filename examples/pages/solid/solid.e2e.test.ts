import { testApp } from '../../shared/app/testing.ts';

testApp('solid');
