/** Everything that has been released. To guard a new release, add its line. */
export const releases = [
  { version: '0.1.0', commit: 'c91cc94eb5f1656cba36b63e2813482dc824cc45' },
  // Oldest first.
];
