/// The US layout, in whose terms the engines name keys.
library;

const _plainKeys = r"`1234567890-=[]\;',./";
const _shiftedKeys = r'~!@#$%^&*()_+{}|:"<>?';

/// From the USB code of A on. A space stands for a key that types no symbol.
const _keysByUsbCode = r"abcdefghijklmnopqrstuvwxyz1234567890     -=[]\ ;'`,./";
const _usbCodeOfA = 0x70004;

bool isUsShifted(String symbol) => _shiftedKeys.contains(symbol);

String? usWithShift(String symbol) => _twin(symbol, _plainKeys, _shiftedKeys);

String? usWithoutShift(String symbol) =>
    _twin(symbol, _shiftedKeys, _plainKeys);

/// What the key in a place types, without Shift.
String? usCharacterAt(int? usbCode) {
  final index = (usbCode ?? 0) - _usbCodeOfA;
  if (index < 0 || index >= _keysByUsbCode.length) return null;
  return _keysByUsbCode[index] == ' ' ? null : _keysByUsbCode[index];
}

String? _twin(String symbol, String from, String to) {
  final index = from.indexOf(symbol);
  return index < 0 ? null : to[index];
}
