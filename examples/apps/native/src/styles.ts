import { StyleSheet } from 'react-native';

export const styles = StyleSheet.create({
  page: { padding: 16, gap: 16 },
  row: { flexDirection: 'row', alignItems: 'center', justifyContent: 'space-between' },
  title: { fontSize: 17, fontWeight: '600' },
  input: {
    borderWidth: 1,
    borderColor: '#767676',
    borderRadius: 6,
    marginVertical: 4,
    padding: 10,
  },
  error: { color: '#b3261e' },
});
