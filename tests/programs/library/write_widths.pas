// targets: pasvm ewvm
type Colour = (red, green);
var w: integer;
begin
  for w := -1 to 6 do
    writeln('[', -123:w, '][', 'c':w, '][', 'text':w, '][', w > 2:w, '][', green:w, ']');
  writeln(9007199254740991, ' ', -9007199254740991:20, ' ', 1000000000, ' ', 0, ' ', true, ' ', red)
end.

// expect: [-123][c][text][FALSE][green]
// expect: [-123][c][text][FALSE][green]
// expect: [-123][c][text][FALSE][green]
// expect: [-123][ c][text][FALSE][green]
// expect: [-123][  c][text][TRUE][green]
// expect: [-123][   c][text][TRUE][green]
// expect: [ -123][    c][ text][ TRUE][green]
// expect: [  -123][     c][  text][  TRUE][green ]
// expect: 9007199254740991    -9007199254740991 1000000000 0 TRUE red
