import { bootstrapApplication } from '@angular/platform-browser';
import { Code } from './code';

void bootstrapApplication(Code);
