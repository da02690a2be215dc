import type { NativeStackScreenProps } from '@react-navigation/native-stack';

export type Routes = { Notes: undefined; Editor: undefined };

export type ScreenProps<Name extends keyof Routes> = NativeStackScreenProps<Routes, Name>;
