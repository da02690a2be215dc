// The little that is used of the two peers, so that building needs neither. The example app checks
// this package against their own types.

declare module 'react-native' {
  export const AppState: {
    readonly currentState: string | null;
    addEventListener(type: 'change', listener: (state: string) => void): { remove(): void };
  };
}

declare module '@react-navigation/native' {
  export function useIsFocused(): boolean;
  export function useNavigation(): { dispatch(action: { type: string }): void };
  export function usePreventRemove(
    prevent: boolean,
    onPrevented: (event: { data: { action: { type: string } } }) => void,
  ): void;
}
