// options: --dialect iso
program packing(output);
var loose: array[0..5] of char; tight: packed array[1..3] of char; i: integer;
begin
  for i := 0 to 5 do loose[i] := chr(ord('a') + i);
  pack(loose, 2, tight);
  writeln(tight, tight < 'cdf'); // expect: cde true
  tight := 'xyz';
  unpack(tight, loose, 3);
  writeln(loose[2], loose[3], loose[5]); // expect: cxz
  pack(loose, 4, tight) // runtime error: index-out-of-range
end.
