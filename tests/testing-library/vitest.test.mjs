import * as core from '@keelform/core';
import * as dom from '@keelform/dom';
import * as hooks from '@keelform/react';
import * as library from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as react from 'react';
import * as v from 'valibot';
import declareChecks from './checks.cjs';

declareChecks({ core, dom, hooks, library, userEvent, react, v });
